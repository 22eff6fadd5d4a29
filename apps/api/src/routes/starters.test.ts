import {
  FAMILIES,
  type Family,
  generateProblem,
  ORDER_BOOK_FAMILIES,
  problemJsonSchema,
  templateOrderBook,
} from "@duewindow/core";
import { expect, test } from "vitest";
import { expectRefusal, pathsOf, sharedServer } from "../testing/server.js";

const server = sharedServer();

test("the template solves as it is", async () => {
  const { text } = await server.request("/v1/template");
  expect((await server.post("/v1/solve", text)).body.status).toBe("optimal");
});

test("the template of an order book is the library's", async () => {
  expect((await server.request("/v1/template?orderBook")).body).toEqual(templateOrderBook());
});

test.each(Object.keys({ ...FAMILIES, ...ORDER_BOOK_FAMILIES }) as Family[])(
  "generate gives the seeded %s problem",
  async (family) => {
    const { body } = await server.request(`/v1/generate?jobs=20&family=${family}&seed=7&window=slack`);
    expect(body).toEqual(generateProblem({ jobs: 20, family, seed: 7, window: "slack" }));
  },
);

test("generate refuses a missing, broken or huge size", async () => {
  for (const query of ["", "?jobs=0", "?jobs=2.5", "?jobs=many"]) {
    const issues = expectRefusal(await server.request(`/v1/generate${query}`), 422, "INVALID_INPUT");
    expect(pathsOf(issues)).toEqual(["jobs"]);
  }
  for (const query of ["jobs=100001", "jobs=20001&family=workshop"]) {
    expect(pathsOf(expectRefusal(await server.request(`/v1/generate?${query}`), 413, "TOO_LARGE"))).toEqual([
      "jobs",
    ]);
  }
});

test("schema is the problem's JSON Schema", async () => {
  expect((await server.request("/v1/schema")).body).toEqual(problemJsonSchema());
});

test("health names the version and the run backend, to HEAD too", async () => {
  const { body } = await server.request("/health");
  expect(body).toEqual({
    status: "ok",
    version: expect.any(String),
    runs: { backend: "memory", available: true },
  });
  expect((await server.request("/health", { method: "HEAD" })).status).toBe(200);
});

test("an unknown route gets 404, and a wrong method 405", async () => {
  expectRefusal(await server.request("/v1/solv"), 404, "NOT_FOUND");
  expectRefusal(await server.post("/solve", {}), 404, "NOT_FOUND");
  const reply = await server.request("/v1/solve");
  expectRefusal(reply, 405, "METHOD_NOT_ALLOWED");
  expect(reply.headers.get("allow")).toBe("POST");
});
