import { chmodSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { PROBLEM, scratch } from "../testing/run.js";
import { writeAtomically } from "./write.js";

describe("an input is never overwritten", () => {
  it.each([
    "solve problem.json -o problem.json",
    "solve problem.json -o here/./problem.json",
    "solve problem.json -o soft.json",
    "solve soft.json -o problem.json",
    "solve problem.json -o hard.json",
    "solve - -o problem.json < problem.json",
    "solve problem.json >> problem.json",
    "solve other.json --settings problem.json -o problem.json",
    "evaluate other.json problem.json -o problem.json",
  ])("by %s", (line) => {
    const { shell, path, read } = scratch({ "other.json": PROBLEM });
    symlinkSync("problem.json", path("soft.json"));
    symlinkSync(".", path("here"));
    linkSync(path("problem.json"), path("hard.json"));
    expect(shell(`duewindow ${line}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("never overwritten"),
    });
    expect(JSON.parse(read("problem.json"))).toEqual(PROBLEM);
  });
});

describe("writing a file", () => {
  it("goes through a link, and keeps the old file's permissions", () => {
    const { run, path, read } = scratch({ "old.json": "old" });
    chmodSync(path("old.json"), 0o600);
    symlinkSync("old.json", path("link.json"));
    run("solve problem.json -o link.json");
    expect(JSON.parse(read("old.json")).status).toBe("optimal");
    expect([lstatSync(path("link.json")).isSymbolicLink(), statSync(path("old.json")).mode & 0o777]).toEqual([
      true,
      0o600,
    ]);
  });

  it("leaves the old file, and nothing else, when it fails halfway", async () => {
    const { folder, path, read } = scratch({ "out.txt": "old" });
    function* failing() {
      yield "new";
      throw new Error("halfway");
    }
    await expect(writeAtomically(path("out.txt"), failing())).rejects.toThrow("halfway");
    expect([read("out.txt"), readdirSync(folder).sort()]).toEqual(["old", ["out.txt", "problem.json"]]);
  });

  it("writes into a pipe without replacing it", () => {
    expect(scratch().shell("duewindow solve problem.json -o >(cat); wait $!").stdout).toMatch(/^Total cost/);
  });

  it.each([
    ["nowhere/out.json", /cannot write: no such file or folder/],
    [".", /this is a folder/],
    ["plan.pdf", /cannot write .pdf files/],
  ])("to %s is refused before the input is read", (name, message) => {
    expect(scratch().run(`solve missing.json -o ${name}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  it("follows --format over the extension", () => {
    const { run, read } = scratch();
    run("solve problem.json -o out.dat --format csv");
    expect(read("out.dat")).toMatch(/^job,mode,/);
  });
});

it.each(["json", "csv", "xlsx"])("ends quietly when the reader of its %s goes away", (format) => {
  const { status, stderr } = scratch().shell(
    `set -o pipefail; duewindow generate --jobs 5000 -f ${format} | head -c 1`,
  );
  expect([status, stderr.replace(/^note: .*\n/, "")]).toEqual([0, ""]);
});
