import { describe, expect, test } from "vitest";
import { PROBLEM } from "../testing/problems.js";
import { bearer, expectRefusal, sharedServer } from "../testing/server.js";
import { openSocket, postHead } from "../testing/socket.js";
import { trap } from "../testing/traps.js";

const ORIGIN = "https://planning.example";

const server = sharedServer(() => ({
  API_KEYS: "greedy,modest",
  CORS_ORIGINS: "https://Planning.example:443/, http://localhost:5173",
  QUEUE_LIMIT: 3,
  BODY_LIMIT_MB: 1,
  QUEUE_LIMIT_MB: 1,
}));
const [greedy, modest] = [bearer("greedy"), bearer("modest")];

describe("below the routes", () => {
  test("a health check in HTTP/1.0 needs no Host", async () => {
    const client = await openSocket(server);
    await client.send("GET /health HTTP/1.0\r\n\r\n");
    expect(await client.receive(/\r\n\r\n/)).toMatch(/^HTTP\/1.1 200 /);
  });

  test.each([
    [431, "HEADERS_TOO_LARGE", `GET /health HTTP/1.1\r\nHost: a\r\nCookie: ${"x".repeat(200_000)}\r\n\r\n`],
    [400, "BAD_REQUEST", "GET /health HTTP/1.1\r\n\r\n"],
    [400, "BAD_REQUEST", "GET /health HTTP/1.1\r\nHost: a b\r\n\r\n"],
    [400, "BAD_REQUEST", "hello\r\n\r\n"],
    [
      400,
      "BAD_REQUEST",
      `${postHead("/v1/solve", "Authorization: Bearer modest", "Transfer-Encoding: chunked")}zz\r\n`,
    ],
    [417, "EXPECTATION_FAILED", postHead("/v1/solve", "Expect: wonders", "Content-Length: 0")],
  ])("a %i %s has a problem body (%#)", async (status, code, request) => {
    const client = await openSocket(server);
    await client.send(request);
    expectRefusal(await client.reply(), status, code);
  });
});

describe("between two keys", () => {
  test("stalled uploads take neither all the places nor all the bytes", async () => {
    await server.metricReaches("queue_requests", 0);
    const stall = async (bytes: number) => {
      const client = await openSocket(server);
      await client.send(
        `${postHead("/v1/solve", "Authorization: Bearer greedy", `Content-Length: ${bytes}`)}{`,
      );
      return client;
    };
    const whole = await stall(2 ** 20);
    await server.metricReaches("queue_bytes", 2 ** 20);
    expect((await server.post("/v1/solve", PROBLEM, modest)).status).toBe(200);
    whole.socket.destroy();
    await server.metricReaches("queue_requests", 0);

    for (let place = 0; place < 3; place++) await stall(1000);
    await server.metricReaches("queue_requests", 3);
    expectRefusal(await server.post("/v1/solve", PROBLEM, greedy), 503, "BUSY");
    expect((await server.post("/v1/solve", PROBLEM, modest)).status).toBe(200);
  });

  test("a long request holds up only its own key's", async () => {
    await server.metricReaches("queue_requests", 0);
    const [long, next] = [trap("hold"), trap("hold")];
    const replies = [server.post("/v1/solve", long.problem, greedy)];
    await long.sprung();
    replies.push(server.post("/v1/solve", next.problem, greedy));
    await server.metricReaches("queue_requests", 2);

    expect((await server.post("/v1/solve", PROBLEM, modest)).status).toBe(200);
    expect(next.visitors()).toEqual([]);
    for (const held of [long, next]) held.release();
    for (const { status } of await Promise.all(replies)) expect(status).toBe(200);
  });
});

describe("CORS", () => {
  const preflight = (origin: string) =>
    server.request("/v1/runs", {
      method: "OPTIONS",
      headers: {
        origin,
        "access-control-request-method": "POST",
        "access-control-request-headers": "authorization,content-type,idempotency-key",
      },
    });

  test("a listed origin's preflight passes without a key", async () => {
    const { status, headers } = await preflight(ORIGIN);
    expect([status, headers.get("access-control-allow-origin")]).toEqual([204, ORIGIN]);
    expect(headers.get("access-control-allow-methods")).toMatch(/POST.*DELETE/);
    expect(headers.get("access-control-allow-headers")).toBe("authorization,content-type,idempotency-key");
  });

  test("its pages can read replies, refusals and their headers", async () => {
    for (const [key, status] of [
      ["modest", 202],
      ["wrong", 401],
    ] as const) {
      const headers = { origin: ORIGIN, ...bearer(key).headers };
      const reply = await server.post("/v1/runs", { problem: PROBLEM }, { headers });
      expect([reply.status, reply.headers.get("access-control-allow-origin")]).toEqual([status, ORIGIN]);
      expect(reply.headers.get("access-control-expose-headers")).toMatch(/Location,Retry-After/);
      expect(reply.headers.get("vary")).toContain("Origin");
    }
  });

  test("any other origin is allowed nothing", async () => {
    const origin = `${ORIGIN}.other.example`;
    for (const { headers } of [
      await preflight(origin),
      await server.request("/health", { headers: { origin } }),
    ]) {
      expect(headers.get("access-control-allow-origin")).toBeNull();
    }
  });
});
