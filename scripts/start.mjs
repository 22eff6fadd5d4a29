// Usage: start.mjs PROGRAM [ARGUMENT…]. Builds if need be, then runs a built program in the user's folder.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureBuilt, root } from "./workspace.mjs";

await ensureBuilt();

// In this process, so that signals, standard input and the exit code are the program's own.
const program = join(root, process.argv[2]);
process.argv.splice(1, 2, program);
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(program).href);
