import { join } from "node:path";
import { generateProblem, solve } from "@duewindow/core";
import { CHROMIUM } from "@duewindow/testing/programs";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { readJson, root } from "./testing/repository.js";

test.skipIf(CHROMIUM.isSkipped())(
  "the core solves the paper's problem and a dated order book in a browser",
  async () => {
    const { outputFiles } = await build({
      stdin: { contents: 'export * from "@duewindow/core";', resolveDir: join(root, "checks") },
      bundle: true,
      platform: "browser",
      globalName: "duewindow",
      write: false,
    });
    const browser = await chromium.launch({ executablePath: CHROMIUM.path() });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });

    const problem = generateProblem({ family: "interior", jobs: 100 });
    for (const method of ["hungarian", "flow"]) {
      const solution = await page.evaluate((args) => duewindow.solve(...args), [problem, { method }]);
      expect(solution).toMatchObject({ status: "optimal", cost: solve(problem, { method }).cost });
    }

    const book = readJson("checks/fixtures/dated/problem.json");
    const { schedule } = await page.evaluate((input) => duewindow.solve(input), book);
    expect(schedule).toEqual(solve(book).schedule);
  },
);
