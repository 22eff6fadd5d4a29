import * as crypto from "node:crypto";
import { Hono } from "hono";
import { expect, test, vi } from "vitest";
import { groupClients } from "../config/clients.js";
import { PROBLEM } from "../testing/problems.js";
import { bearer, expectRefusal, sharedServer } from "../testing/server.js";

const server = sharedServer(() => ({ API_KEYS: "first-key, second/key==," }));

test("each of the keys is let in, whatever the case of the scheme", async () => {
  for (const authorization of ["Bearer first-key", "bearer second/key=="]) {
    expect((await server.post("/v1/solve", PROBLEM, { headers: { authorization } })).status).toBe(200);
  }
});

test.each([
  "",
  "Bearer",
  "Bearer first",
  "Bearer first-key2",
  "Bearer FIRST-KEY",
  "Basic first-key",
  "first-key",
])("Authorization: %j gets 401", async (authorization) => {
  const reply = await server.post("/v1/solve", PROBLEM, { headers: { authorization } });
  expectRefusal(reply, 401, "UNAUTHORIZED");
  const error = /^Bearer ./.test(authorization) ? ', error="invalid_token"' : "";
  expect(reply.headers.get("www-authenticate")).toBe(`Bearer realm="duewindow"${error}`);
});

test("every /v1 route needs a key, and no other route does", async () => {
  const { body: document } = await server.request("/openapi.json");
  for (const [path, operations] of Object.entries<object>(document.paths)) {
    for (const method of Object.keys(operations)) {
      const { status } = await server.request(path, { method: method.toUpperCase() });
      expect(status, `${method} ${path}`).toBe(path.startsWith("/v1/") ? 401 : 200);
    }
  }
  expect((await server.request("/docs")).status).toBe(200);
});

test("a client with a large body and no key receives its 401", async () => {
  expectRefusal(await server.post("/v1/solve", " ".repeat(20_000_000)), 401, "UNAUTHORIZED");
});

test("a token is compared with every key, in constant time and at one length", async () => {
  const timingSafeEqual = vi.fn(crypto.timingSafeEqual);
  vi.resetModules();
  vi.doMock("node:crypto", () => ({ ...crypto, timingSafeEqual }));
  const { authenticate } = await import("./auth.js");
  vi.doUnmock("node:crypto");
  const app = new Hono()
    .use(authenticate(groupClients(["a", "a-much-longer-key"], ["named=third"])))
    .get("/", (c) => c.text("in"));
  expect((await app.request("/", bearer("a"))).status).toBe(200);
  const lengths = timingSafeEqual.mock.calls.map((pair) => pair.map(({ byteLength }) => byteLength));
  expect(lengths).toEqual(Array(3).fill([32, 32]));
});
