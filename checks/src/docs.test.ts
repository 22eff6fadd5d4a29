import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, PACKAGES, read, root, run, scratchFolder } from "./testing/repository.js";
import { startApi } from "./testing/server.js";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...PACKAGES.map((folder) => `${folder}/README.md`),
];

const FENCE = /^```(\w*)\n(.*?)^```$/gms;
const blocksOf = (page) => [...read(page).matchAll(FENCE)].map(([, language, text]) => ({ language, text }));
const tidy = (text) => text.replace(/[ \t]+$/gm, "").trim();

/** `...` stands for anything: as a line of its own, for any number of lines. */
function patternOf(expected) {
  const lines = tidy(expected)
    .split("\n")
    .map((line) => {
      if (line.trim() === "...") return "(?:.*\\n)*?";
      return `${line.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("\\.\\.\\.", ".*")}\\n`;
    });
  return new RegExp(`^${lines.join("")}$`);
}

/** A folder that looks like a user's: the examples, the libraries, and the command on the path. */
function workingFolder() {
  const cwd = scratchFolder();
  cpSync(join(root, "examples"), join(cwd, "examples"), { recursive: true });
  symlinkSync(join(root, "checks/node_modules"), join(cwd, "node_modules"));
  mkdirSync(join(cwd, ".bin"));
  symlinkSync(CLI, join(cwd, ".bin/duewindow"));
  return { cwd, env: { PATH: join(cwd, ".bin") + delimiter + process.env.PATH } };
}

async function checkConsole(text, place, address) {
  for (const [, command, expected] of text.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const script = command.replaceAll("localhost:3000", address).replace(/^npm start --/, "duewindow");
    const { status, stdout } = await run("bash", ["-c", `exec 2>&1; ${script}`], place);
    if (tidy(expected) === "") expect(status, `${command}\n${stdout}`).toBe(0);
    else expect(`${tidy(stdout)}\n`, command).toMatch(patternOf(expected));
  }
}

async function checkProgram(text, place) {
  writeFileSync(join(place.cwd, "example.mjs"), text);
  const { status, stdout, stderr } = await run(process.execPath, ["example.mjs"], place);
  expect(status, stderr).toBe(0);
  const promised = [...text.matchAll(/console\.log\(.*\); \/\/ (.*)$/gm)].map(([, value]) => value);
  expect(`${tidy(stdout)}\n`).toMatch(
    patternOf(["...", ...promised.flatMap((value) => [value, "..."])].join("\n")),
  );
}

describe.each(pages)("%s", (page) => {
  const blocks = blocksOf(page).filter(({ language }) => ["console", "js", "json"].includes(language));

  if (blocks.length > 0) {
    test("its examples give what it shows", async () => {
      const place = workingFolder();
      const callsApi = blocks.some(({ text }) => text.includes("curl "));
      const address = callsApi
        ? (await startApi(process.execPath, [join(root, "apps/api/dist/main.js")])).address
        : "";
      for (const { language, text } of blocks) {
        if (language === "console") await checkConsole(text, place, address);
        else if (language === "js") await checkProgram(text, place);
        else expect(() => JSON.parse(text)).not.toThrow();
      }
    });
  }

  test("its links lead to files and headings that exist", () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
    const broken = [
      ...read(page)
        .replace(FENCE, "")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      if (!existsSync(join(root, target))) return true;
      return (
        anchor &&
        ![...read(target).matchAll(/^#+ (.*)$/gm)].some(([, heading]) => anchorOf(heading) === anchor)
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
