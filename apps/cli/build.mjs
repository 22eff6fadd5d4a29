// Bundles the command into dist/, with every dependency inside and the heavy ones in chunks of their own.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

process.chdir(import.meta.dirname);

const { metafile } = await build({
  entryPoints: { duewindow: "src/duewindow.ts", helper: "src/threads/helper.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  minify: true,
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
  // The bundled CommonJS packages require Node's own modules.
  banner: { js: 'import{createRequire}from"node:module";const require=createRequire(import.meta.url);' },
});
chmodSync("dist/duewindow.js", 0o755);

const built = new Set(Object.keys(metafile.outputs).map((path) => basename(path)));
for (const name of readdirSync("dist")) if (!built.has(name)) rmSync(join("dist", name), { recursive: true });

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
}

const folders = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", [...new Set(folders)].sort().map(licenceOf).join("\n---\n\n"));
