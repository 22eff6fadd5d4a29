import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { generateProblem, solve } from "@duewindow/core";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { root } from "./testing/repository.js";

const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);

test.runIf(executablePath || process.env.DUEWINDOW_REQUIRE_BROWSER)(
  "the core solves in a browser",
  async () => {
    expect(executablePath, "Chromium is required, but was not found").toBeDefined();
    const { outputFiles } = await build({
      stdin: { contents: 'export * from "@duewindow/core";', resolveDir: join(root, "checks") },
      bundle: true,
      platform: "browser",
      globalName: "duewindow",
      write: false,
    });
    const browser = await chromium.launch({ executablePath });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });

    const problem = generateProblem({ family: "interior", jobs: 100 });
    for (const method of ["hungarian", "flow"]) {
      const solution = await page.evaluate((args) => duewindow.solve(...args), [problem, { method }]);
      expect(solution).toMatchObject({ status: "optimal", cost: solve(problem, { method }).cost });
    }
  },
);
