// Runs every package's tests, and closes with their total.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ensureBuilt, manifestOf, packages, pnpm, root } from "./workspace.mjs";

await ensureBuilt();

const tested = packages.filter((folder) => manifestOf(folder).scripts?.test);
const reportOf = (folder) => join(root, folder, ".test-report.json");
for (const folder of tested) rmSync(reportOf(folder), { force: true });
const status = pnpm(["exec", "turbo", "run", "test", "--continue", "--concurrency=2", "--log-order=grouped"]);

let [passed, failed, skipped] = [0, 0, 0];
for (const folder of tested) {
  const report = existsSync(reportOf(folder)) && JSON.parse(readFileSync(reportOf(folder), "utf8"));
  passed += report ? report.numPassedTests : 0;
  skipped += report ? report.numPendingTests : 0;
  // A suite that could not even run counts as a failure.
  failed += report ? report.numFailedTests || Number(!report.success) : 1;
}
if (status !== 0) failed ||= 1;

console.log(`${skipped > 0 ? `${skipped} skipped\n` : ""}${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
