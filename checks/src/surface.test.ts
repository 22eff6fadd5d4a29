import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { LIBRARIES, PACKAGES, read, readJson } from "./testing/repository.js";

const entryPoints = LIBRARIES.flatMap((library) =>
  Object.entries(readJson(`packages/${library}/package.json`).exports)
    .filter(([path]) => path !== "./internal")
    .map(([path, { types }]) => ({
      name: join("@duewindow", library, path),
      file: join("packages", library, types),
    })),
);

/** Each name that a declaration file passes on, with its doc comment and its declarations. */
function exportsOf(file) {
  return [...read(file).matchAll(/export (?:type )?\{([^}]*)\} from "(.*)\.js"/g)].flatMap(
    ([, list, path]) => {
      const source = read(join(dirname(file), `${path}.d.ts`));
      return (list.match(/\w+(?=\s*(,|$))/g) ?? []).map((name) => {
        const comment = String.raw`(/\*\*(?:(?!\*/)[^])*\*/\n)?`;
        const statement = String.raw`^export (?:declare )?\w+ ${name}\b.*(?:\n[ }\]].*)*`;
        const found = [...source.matchAll(new RegExp(`${comment}(${statement})`, "gm"))];
        return { name, comment: found[0]?.[1], declaration: found.map((match) => match[2]).join("\n") };
      });
    },
  );
}

/** The OpenAPI record holds the schemas' shapes, in a form that a person can read. */
function summarise({ name, declaration }) {
  if (/^export declare const \w+: z\./.test(declaration)) return `export declare const ${name}: ZodType;`;
  return declaration.replace(/^ *\/\*\*(?:(?!\*\/).)*\*\/\n/gms, "");
}

describe.each(entryPoints)("$name", ({ name, file }) => {
  const exported = exportsOf(file).sort((one, other) => (one.name < other.name ? -1 : 1));

  test("exports what its record says", async () => {
    const record = `../surface/${name.replace("@duewindow/", "").replace("/", "-")}.txt`;
    await expect(`${exported.map(summarise).join("\n")}\n`).toMatchFileSnapshot(record);
    expect(exported.map((item) => item.name)).toEqual(
      expect.arrayContaining(Object.keys(await import(name))),
    );
  });

  test("has a doc comment on every export", () => {
    expect(exported.filter(({ comment }) => !comment).map((item) => item.name)).toEqual([]);
  });
});

test("packages depend on each other only downwards, and the core on nothing but assignment, Temporal and zod", () => {
  const level = { assignment: 0, core: 1, report: 2, tables: 2, api: 3, cli: 3 };
  const levelOf = (name) => level[name.replace("@duewindow/", "")] ?? -1;
  const upward = PACKAGES.flatMap((folder) => {
    const { name, dependencies, devDependencies } = readJson(`${folder}/package.json`);
    const used = Object.keys({ ...dependencies, ...devDependencies });
    return used.filter((other) => levelOf(other) >= levelOf(name)).map((other) => `${name} -> ${other}`);
  });
  expect(upward).toEqual([]);
  expect(readJson("packages/assignment/package.json").dependencies).toBeUndefined();
  expect(Object.keys(readJson("packages/core/package.json").dependencies)).toEqual([
    "@duewindow/assignment",
    "temporal-polyfill",
    "zod",
  ]);
});
