// The fixture is what a release that wrote format 1 left in Redis. It must never be edited or written again.
import { readFileSync } from "node:fs";
import { Queue } from "bullmq";
import { describe, expect, test } from "vitest";
import { PROBLEM } from "../testing/problems.js";
import { bearer, expectRefusal, startService } from "../testing/server.js";
import { decodeField, decodeRecord, endingSchema, FORMAT_VERSION } from "./format.js";
import { ended, submit } from "./testing/client.js";
import { NO_REDIS, startRedis } from "./testing/redis.js";

const { apiKey, queue, runs } = JSON.parse(
  readFileSync(new URL("fixtures/stored-runs-v1.json", import.meta.url), "utf8"),
);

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
    }
    await parts.close();

    const server = await startService({ REDIS_URL: redis.url, API_KEYS: apiKey, RUN_WORKERS: 0 });
    const pathOf = (state: string) => `/v1/runs/${runs[state].id}`;
    for (const state in runs)
      expect((await server.request(pathOf(state), bearer(apiKey))).body.state).toBe(state);

    await startService({ REDIS_URL: redis.url }, { args: ["worker"] });
    const endOf = (state: string) => ended(server, pathOf(state), bearer(apiKey));
    expect((await endOf("done")).result.cost.total).toBe(145);
    expect((await endOf("failed")).error.code).toBe("INTERNAL");
    expect((await endOf("queued")).result.cost.total).toBe(145);
    expect((await endOf("running")).result.rows.map(({ cost }) => cost.total)).toEqual([145, 213]);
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
