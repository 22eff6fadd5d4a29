import { describe, expect, test } from "vitest";
import { PROBLEM } from "../testing/problems.js";
import { expectRefusal, sharedServer, startService } from "../testing/server.js";
import { openSocket, postHead } from "../testing/socket.js";
import { trap } from "../testing/traps.js";
import { Admission } from "./admission.js";

const padded = (bytes: number) => JSON.stringify(PROBLEM).padEnd(bytes);

describe("a server with one thread, and a queue of two requests and 1 MB", () => {
  const server = sharedServer(() => ({ QUEUE_LIMIT: 2, BODY_LIMIT_MB: 1, QUEUE_LIMIT_MB: 1 }));

  async function occupy(init?: RequestInit) {
    await server.metricReaches("queue_requests", 0);
    const held = trap("hold");
    const reply = server.post("/v1/solve", held.problem, init);
    await held.sprung();
    return { ...held, reply };
  }

  test("answers 503 with Retry-After past the count, and serves those that it took", async () => {
    const held = await occupy();
    const waiting = [server.post("/v1/solve", PROBLEM), server.post("/v1/solve", PROBLEM)];
    await server.metricReaches("queue_requests", 3);
    expectRefusal(await server.post("/v1/solve", PROBLEM), 503, "BUSY");
    expect((await server.request("/health")).status).toBe(200);

    held.release();
    expect((await Promise.all([held.reply, ...waiting])).map(({ status }) => status)).toEqual([
      200, 200, 200,
    ]);
    expect((await server.post("/v1/solve", PROBLEM)).status).toBe(200);
  });

  test("answers 503 past the bytes, for chunked bodies too, and still takes a small body", async () => {
    const held = await occupy();
    const large = server.post("/v1/solve", padded(700_000));
    await server.metricReaches("queue_requests", 2);
    expectRefusal(await server.post("/v1/solve", padded(700_000)), 503, "BUSY");
    const chunked = { body: ReadableStream.from([Buffer.from(padded(700_000))]), duplex: "half" } as const;
    expectRefusal(await server.post("/v1/solve", "", chunked), 503, "BUSY");
    const small = server.post("/v1/solve", PROBLEM);
    await server.metricReaches("queue_requests", 3);

    held.release();
    expect((await Promise.all([held.reply, large, small])).map(({ status }) => status)).toEqual([
      200, 200, 200,
    ]);
    await server.metricReaches("queue_bytes", 0);
  });

  test("frees the worker of a client that disconnects", async () => {
    const leaving = new AbortController();
    const held = await occupy({ signal: leaving.signal });
    leaving.abort();
    await expect(held.reply).rejects.toThrow();

    expect((await server.post("/v1/solve", PROBLEM)).status).toBe(200);
    await held.abandoned();
    expect(await server.metric('workers_lost_total{pool="requests",reason="DISCONNECTED"}')).toBe(1);
  });

  test("never starts the work of a client that left while it waited", async () => {
    const held = await occupy();
    const unwanted = trap("hold");
    const body = JSON.stringify(unwanted.problem);
    const client = await openSocket(server);
    await client.send(postHead("/v1/solve", `Content-Length: ${Buffer.byteLength(body)}`) + body);
    await server.metricReaches("queue_requests", 2);
    client.socket.destroy();
    await server.metricReaches("queue_requests", 1);

    held.release();
    await held.reply;
    expect((await server.post("/v1/solve", PROBLEM)).status).toBe(200);
    expect(unwanted.visitors()).toEqual([]);
  });

  test("frees the place of a client that leaves in mid-upload", async () => {
    const client = await openSocket(server);
    await client.send(`${postHead("/v1/solve", "Content-Length: 900000")}{"jobs":`);
    await server.metricReaches("queue_bytes", 900_000);
    client.socket.destroy();
    await server.metricReaches("queue_bytes", 0);
    expect(server.stderr).toBe("");
  });

  test("gives ten times its capacity only 200s and 503s, and ends up empty", async () => {
    const client = async () => {
      const statuses = [];
      while (statuses.length < 10) statuses.push((await server.post("/v1/solve", PROBLEM)).status);
      return statuses;
    };
    const held = await occupy();
    const clients = Array.from({ length: 30 }, client);
    await Promise.race(clients);
    held.release();
    expect(new Set((await Promise.all(clients)).flat())).toEqual(new Set([200, 503]));
    await server.metricReaches("queue_requests", 0);
    expect(await server.metric("queue_bytes")).toBe(0);
  });
});

test("a lone refusal is sent at once, and a flood of them is spread over at most half a second", () => {
  const admission = new Admission({ requests: 0, bytes: 0 }, []);
  const flood = Array.from({ length: 2000 }, () => admission.refusalDelay(0));
  expect([flood[0], flood[100], flood[1999]]).toEqual([0, 100, 500]);
  expect(admission.refusalDelay(501)).toBe(0);
});

test("a client that stalls while sending or reading loses its place", async () => {
  const server = await startService({ TRANSFER_SECONDS: 1 });
  const [sender, reader] = [await openSocket(server), await openSocket(server)];
  reader.socket.pause();
  await sender.send(`${postHead("/v1/solve", "Content-Length: 1000")}{`);
  await reader.send("GET /v1/generate?jobs=60000 HTTP/1.1\r\nHost: localhost\r\n\r\n");
  expectRefusal(await sender.reply(), 408, "REQUEST_TIMEOUT");
  await server.logged({ route: "/v1/solve", status: 408 });
  await server.logged({ route: "/v1/generate", status: 200 });
  await server.metricReaches("queue_requests", 0);
  expect(await server.metric("queue_bytes")).toBe(0);
});
