import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { solve } from "@duewindow/core";
import { publint } from "publint";
import { afterAll, describe, expect, test } from "vitest";
import { PACKAGES, read, readJson, root, scratchFolder, succeed } from "./testing/repository.js";
import { startApi } from "./testing/server.js";

const example = join(root, "examples/workshop.json");
const optimum = solve(readJson("examples/workshop.json")).cost.total;
const repository = `git+${pathToFileURL(root)}`;

async function expectWorkingCommand(command, cwd) {
  const costFrom = async (...args) =>
    JSON.parse(await succeed(command, [...args, "--format", "json"], { cwd })).cost.total;
  expect(await costFrom("solve", example)).toBe(optimum);
  for (const file of ["plan.xlsx", "plan.html"])
    await succeed(command, ["solve", example, "-o", file], { cwd });
  expect(await costFrom("evaluate", example, "plan.xlsx")).toBeCloseTo(optimum, 8);
  expect(readFileSync(join(cwd, "plan.html"), "utf8")).toContain("Gear housing");
  expect((await succeed(command, ["--version"], { cwd })).trim()).toBe(readJson("package.json").version);
}

function newProject() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  return cwd;
}

const CONSUMER = `
import { solveAssignment } from "@duewindow/assignment";
import { type Solution, settingsOf, solve, templateProblem } from "@duewindow/core";
import { solutionReport } from "@duewindow/report";
import * as tables from "@duewindow/tables";

const solution: Solution = solve(templateProblem());
const page: string = solutionReport(solution, { settings: settingsOf(templateProblem()) });
// @ts-expect-error The types must be real, not any.
export const misspelt = () => solve(templateProblem(), { method: "simplex" });
console.log(solution.status, solveAssignment([[4, 1], [2, 7]]).cost, page.includes("<svg"), Object.keys(tables).length > 0);
`;

// These need the registry and a few minutes, and the git installs take the last commit, not the working tree.
describe.runIf(process.env.DUEWINDOW_CHECK_INSTALL)("outside the checkout", { timeout: 400_000 }, () => {
  // The two installs from git build the same commit, so the second may take the first one's build.
  const buildCache = join(tmpdir(), `duewindow-builds-${randomUUID()}`);
  afterAll(() => rmSync(buildCache, { recursive: true, force: true }));

  test("npm install from git gives a working command", async () => {
    const cwd = newProject();
    await succeed("npm", ["install", repository], { cwd, env: { TURBO_CACHE_DIR: buildCache } });
    await expectWorkingCommand(join(cwd, "node_modules/.bin/duewindow"), cwd);
  });

  test("npm install -g from git gives a working command", async () => {
    const cwd = scratchFolder();
    await succeed("npm", ["install", "-g", repository], {
      cwd,
      env: { npm_config_prefix: join(cwd, "prefix"), TURBO_CACHE_DIR: buildCache },
    });
    await expectWorkingCommand(join(cwd, "prefix/bin/duewindow"), cwd);
  });

  test("the tarballs pass publint, and give the libraries with their types, the command and the service", async () => {
    const [cwd, packed] = [newProject(), scratchFolder()];
    await succeed("npm", ["run", "tarballs", "--", packed], { cwd: root });
    const tarballs = readdirSync(packed).map((name) => join(packed, name));
    expect(tarballs).toHaveLength(PACKAGES.length);
    for (const path of tarballs) {
      const { messages } = await publint({
        pack: { tarball: new Uint8Array(readFileSync(path)).buffer },
        strict: true,
      });
      expect(messages, path).toEqual([]);
    }

    await succeed("npm", ["install", ...tarballs, "@types/node@20"], { cwd });
    writeFileSync(join(cwd, "consumer.ts"), CONSUMER);
    const flags = [
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "--types",
      "node",
      "consumer.ts",
    ];
    await succeed(join(root, "checks/node_modules/.bin/tsc"), flags, { cwd });
    expect(await succeed(process.execPath, ["consumer.js"], { cwd })).toBe("optimal 3 true true\n");

    await expectWorkingCommand(join(cwd, "node_modules/.bin/duewindow"), cwd);
    const { address } = await startApi(join(cwd, "node_modules/.bin/duewindow-api"), []);
    const request = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: read("examples/workshop.json"),
    };
    expect((await (await fetch(`http://${address}/v1/solve`, request)).json()).cost.total).toBe(optimum);
    expect((await fetch(`http://${address}/docs`)).status).toBe(200);
  });
});
