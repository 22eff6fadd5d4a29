import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import openapiTS, { astToString } from "openapi-typescript";
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { ended } from "../runs/testing/client.js";
import { sharedServer } from "../testing/server.js";

const server = sharedServer();
const fetchDocument = async () => (await server.request("/openapi.json")).body;
const pathTo = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

function operationsOf({ paths }) {
  return Object.entries<object>(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
  );
}

/** Checks a value against the published JSON Schema, not against the zod schema that it came from. */
function expectToFit(value: unknown, schema: object, { components }) {
  const whole = JSON.stringify({ ...schema, $defs: components.schemas }).replaceAll(
    "#/components/schemas/",
    "#/$defs/",
  );
  expect(z.fromJSONSchema(JSON.parse(whole)).safeParse(value).error?.issues).toBeUndefined();
}

/** Leaves out what may differ between two right answers. */
function essence(result: unknown) {
  return JSON.parse(JSON.stringify(result), (key, value) => {
    if (key === "stats" || key === "certificate") return undefined;
    return typeof value === "number" ? Number(value.toPrecision(9)) : value;
  });
}

// After a change that is meant, update the record with: vitest run document -u
test("the document is the one on record", async () => {
  const document = await fetchDocument();
  expect(document.openapi).toBe("3.1.0");
  await expect(`${JSON.stringify(document, null, 2)}\n`).toMatchFileSnapshot(
    pathTo("../../../../checks/surface/openapi.json"),
  );
});

test("every body and reply of text has an example that fits its schema", async () => {
  const document = await fetchDocument();
  const contents = operationsOf(document)
    .flatMap(({ requestBody, responses }) => [requestBody ?? [], Object.values(responses)].flat())
    .flatMap(({ content }) => Object.entries<{ schema: object; example: unknown }>(content))
    .flatMap(([type, content]) => (/form-data|spreadsheet/.test(type) ? [] : content));
  expect(contents.length).toBeGreaterThan(50);
  for (const { schema, example } of contents) {
    expect(example).toBeDefined();
    expectToFit(example, schema, document);
  }
});

test("each example request gets its example reply", async () => {
  const document = await fetchDocument();
  const replyOf = ({ responses }) => responses[200].content["application/json"];
  const posts = operationsOf(document).filter(({ method }) => method === "post");
  expect(posts).toHaveLength(6);
  for (const operation of posts) {
    const { body, headers } = await server.post(
      operation.path,
      operation.requestBody.content["application/json"].example,
    );
    const location = headers.get("location");
    const { schema, example } = replyOf(location ? document.paths["/v1/runs/{id}"].get : operation);
    const reply = location ? await ended(server, location) : body;
    expectToFit(reply, schema, document);
    expect(essence(reply.result ?? reply)).toEqual(essence(example.result ?? example));
  }
});

test("a client generated from the document compiles and solves", async () => {
  // Inside the package, so that the client finds openapi-fetch.
  const cache = pathTo("../../node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "client-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(pathTo("fixtures/client.mts"), join(folder, "client.mts"));
  writeFileSync(join(folder, "schema.mts"), astToString(await openapiTS(await fetchDocument())));
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2023",
    types: ["node"],
    skipLibCheck: true,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));

  const node = (...args: string[]) =>
    promisify(execFile)(process.execPath, args, { cwd: folder }).catch((error) => {
      throw new Error(error.stdout + error.stderr);
    });
  await node(pathTo("../../node_modules/typescript/bin/tsc"));
  const { stdout } = await node("client.mjs", server.url);
  expect(stdout).toBe("optimal 9 short,long\noptimal\nINVALID_INPUT jobs\nqueued 200\n");
});
