// Biome on all code, tsc on the source, and knip for unused files, exports and dependencies.
import { ensureBuilt, pnpm } from "./workspace.mjs";

await ensureBuilt();

const statuses = [
  ["biome", "ci", "--error-on-warnings"],
  ["turbo", "run", "typecheck", "--continue", "--output-logs=errors-only"],
  ["knip"],
].map((command) => pnpm(["exec", ...command]));
process.exitCode = statuses.some((status) => status !== 0) ? 1 : 0;
