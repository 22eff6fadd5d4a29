// Most of a server's start goes to loading a thousand modules, on each of its threads, and the tests start dozens
// of servers. So they share one bundle of the built files. The tests of the command start those files as they are.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export default async function setup({ provide }) {
  // Inside the package, so that the bundle finds piscina and swagger-ui-dist, which load files of their own.
  const cache = join(ROOT, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "service-"));
  cpSync(join(ROOT, "package.json"), join(folder, "package.json"));
  await build({
    entryPoints: { main: join(ROOT, "dist/main.js"), worker: join(ROOT, "dist/pool/worker.js") },
    outdir: join(folder, "dist"),
    bundle: true,
    splitting: true,
    minifyWhitespace: true,
    format: "esm",
    platform: "node",
    external: ["piscina"],
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
  provide("bundledMain", join(folder, "dist/main.js"));
  provide("trapFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
