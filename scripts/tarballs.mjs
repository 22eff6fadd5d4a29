// Usage: tarballs.mjs [FOLDER]. Packs every library and app, for projects that depend on them.
import { resolve } from "node:path";
import { ensureBuilt, pnpm } from "./workspace.mjs";

await ensureBuilt();

const folder = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? "tarballs");
const filters = ["--filter=./packages/*", "--filter=./apps/*"];
process.exitCode = pnpm([...filters, "pack", `--pack-destination=${folder}`], { output: "ignore" });
console.error(
  process.exitCode === 0 ? `duewindow: the tarballs are in ${folder}` : "duewindow: packing failed",
);
