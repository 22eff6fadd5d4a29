// Each fixture is what a release that wrote its format left in Redis. They must never be edited or written again.
import { readFileSync } from "node:fs";
import { Queue } from "bullmq";
import { describe, expect, test } from "vitest";
import { PROBLEM } from "../testing/problems.js";
import { bearer, expectRefusal, startService } from "../testing/server.js";
import { decodeField, decodeRecord, endingSchema, FORMAT_VERSION } from "./format.js";
import { ended, submit } from "./testing/client.js";
import { NO_REDIS, startRedis } from "./testing/redis.js";

const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"));

const { apiKey, queue, runs } = fixture("stored-runs-v1.json");

test("the records and endings of format 1 can be read", () => {
  for (const state of ["done", "failed", "cancelled"]) {
    const { record, ending } = runs[state].fields;
    expect(decodeRecord(Buffer.from(record))).toMatchObject({ timeLimit: 3600, parts: [{}] });
    expect(decodeField(endingSchema, Buffer.from(ending))?.state).toBe(state);
  }
});

describe.skipIf(NO_REDIS)("in Redis", () => {
  test("runs of format 1 are shown in every state, and the unfinished ones are finished", async () => {
    const redis = await startRedis();
    const client = redis.client();
    const parts = new Queue(queue.name, { connection: client, prefix: queue.prefix });
    for (const state in runs) {
      await client.hset(runs[state].key, runs[state].fields);
      await parts.addBulk(runs[state].jobs);
      await client.hset("duewindow:sizes", runs[state].key, 1000);
    }
    await parts.close();

    const server = await startService({ REDIS_URL: redis.url, API_KEYS: apiKey, RUN_WORKERS: 0 });
    const pathOf = (state: string) => `/v1/runs/${runs[state].id}`;
    for (const state in runs)
      expect((await server.request(pathOf(state), bearer(apiKey))).body.state).toBe(state);

    const listed = (await server.request("/v1/runs", bearer(apiKey))).body.runs;
    expect(listed.map(({ state }) => state)).toEqual(["cancelled", "queued", "running", "failed", "done"]);
    expect(listed.map(({ id }) => id)).toEqual(listed.map(({ state }) => runs[state].id));
    expect(await server.metric("run_store_bytes")).toBe(5000);
    expect((await server.request(pathOf("running"), bearer(apiKey))).body.result).toMatchObject({
      varied: ["baseDuration"],
      rows: [{ cost: { total: 145 } }],
    });

    await startService({ REDIS_URL: redis.url }, { args: ["worker"] });
    const endOf = (state: string) => ended(server, pathOf(state), bearer(apiKey));
    expect((await endOf("done")).result.cost.total).toBe(145);
    expect((await endOf("failed")).error.code).toBe("INTERNAL");
    expect((await endOf("queued")).result.cost.total).toBe(145);
    expect((await endOf("running")).result.rows.map(({ cost }) => cost.total)).toEqual([145, 213]);
  });

  test("runs of format 2 keep their notes, their results so far and their idempotency keys, and are finished", async () => {
    const stored = fixture("stored-runs-v2.json");
    const redis = await startRedis();
    const client = redis.client();
    for (const key in stored.hashes) await client.hset(key, stored.hashes[key]);
    for (const key in stored.sets) await client.sadd(key, stored.sets[key]);
    for (const key in stored.sortedSets)
      await client.zadd(key, ...stored.sortedSets[key].flatMap((member) => [0, member]));
    const parts = new Queue(stored.queue.name, { connection: client, prefix: stored.queue.prefix });
    await parts.addBulk(stored.queue.jobs);
    await parts.close();

    const server = await startService({
      REDIS_URL: redis.url,
      CLIENT_KEYS: stored.clientKeys,
      RUN_WORKERS: 0,
    });
    const key = bearer("fixture-key");
    const pathOf = (name: string) => `/v1/runs/${stored.runs[name]}`;
    const show = async (name: string) => (await server.request(pathOf(name), key)).body;
    expect((await server.request("/v1/runs", key)).body.runs.map(({ id }) => id).sort()).toEqual(
      Object.values(stored.runs).sort(),
    );
    expect((await show("done")).result).toMatchObject({
      schedule: [{ job: "B" }, { job: "A", endsAt: "2027-03-01T06:00:00+00:00" }],
      notes: expect.arrayContaining([expect.stringMatching(/finished/)]),
    });
    for (const [name, state] of [
      ["cancelled", "cancelled"],
      ["runningSolve", "running"],
    ]) {
      expect(await show(name)).toMatchObject({
        state,
        result: { status: "feasible", schedule: { length: 24 } },
      });
    }
    expect((await show("runningSweep")).result.rows).toHaveLength(1);
    const { path, table, idempotencyKey } = stored.queuedRequest;
    const headers = { ...key.headers, "content-type": "text/csv", "idempotency-key": idempotencyKey };
    expect((await server.post(path, table, { headers })).body).toMatchObject({
      id: stored.runs.queued,
      state: "queued",
    });

    await startService({ REDIS_URL: redis.url }, { args: ["worker"] });
    const resultOf = async (name: string) => (await ended(server, pathOf(name), key)).result;
    expect((await resultOf("queued")).cost.total).toBe(10);
    expect((await resultOf("runningSweep")).rows.map(({ cost }) => cost.total)).toEqual([15, 35]);
    expect((await resultOf("runningSolve")).schedule).toHaveLength(24);
  });

  test("a new run carries the version, and one of a later version is not misread", async () => {
    const redis = await startRedis();
    const client = redis.client();
    const server = await startService({ REDIS_URL: redis.url, RUN_WORKERS: 0 });
    const path = await submit(server, { problem: PROBLEM });
    const key = path.replace("/v1/runs/", "duewindow:run:");
    const record = JSON.parse((await client.hget(key, "record")) ?? "");
    expect(record.version).toBe(FORMAT_VERSION);
    expect(await client.ttl(key)).toBe(-1);

    await client.hset(key, "record", JSON.stringify({ ...record, version: FORMAT_VERSION + 1 }));
    expect(expectRefusal(await server.request(path), 503, "UNAVAILABLE")[0].message).toMatch(/later release/);
  });
});
