// Finds the programs that some tests need, and decides whether those tests run.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Without the program its tests are skipped, unless `variable` is 1: then they run, and `path()` fails them. */
function program(name, found, variable) {
  return {
    isSkipped() {
      const skipped = !found && process.env[variable] !== "1";
      if (skipped) console.warn(`Skipping the tests that need ${name}, which is not installed.`);
      return skipped;
    },
    path() {
      if (!found) throw new Error(`${variable} is 1, but ${name} is not installed`);
      return found;
    },
  };
}

const CHROMIUM_NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

export const CHROMIUM = program(
  "Chromium (on PATH, or at CHROMIUM_PATH)",
  process.env.CHROMIUM_PATH || findOnPath(CHROMIUM_NAMES),
  "DUEWINDOW_REQUIRE_BROWSER",
);

export const REDIS = program("redis-server", findOnPath(["redis-server"]), "DUEWINDOW_REQUIRE_REDIS");
