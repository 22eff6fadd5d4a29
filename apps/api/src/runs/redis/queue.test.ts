import { pino } from "pino";
import { describe, expect, onTestFinished, test } from "vitest";
import { NO_REDIS, startRedis } from "../testing/redis.js";
import { RedisConnection } from "./connection.js";
import { RedisQueue } from "./queue.js";

describe.skipIf(NO_REDIS)("the queue in Redis", () => {
  async function setUp() {
    const redis = await startRedis();
    const connect = async () => {
      const connection = await RedisConnection.open(
        { host: "127.0.0.1", port: redis.port, db: 0 },
        pino({ level: "silent" }),
      );
      onTestFinished(() => connection.client.disconnect());
      return new RedisQueue(connection, 3600);
    };
    const holder = await connect();
    await holder.add({ id: "run", owner: "", parts: 1 });
    const lease = await holder.take("");
    const client = redis.client();
    // This is how an outage leaves a part: its lock has run out, and a search has marked it.
    await client.del("duewindow:parts:run-0:lock");
    await client.sadd("duewindow:parts:stalled", "run-0");
    return { client, connect, holder, lease };
  }

  test("a worker that has only just reached Redis takes no one for dead, and the holder can still finish", async () => {
    const { connect, lease } = await setUp();
    const newcomer = await connect();
    expect(await newcomer.poll()).toEqual([]);
    await lease?.finish();
    expect(await newcomer.backlog()).toMatchObject({ waitingParts: 0, activeParts: 0 });
  });

  test("a worker that was taken for dead does not start its own part a second time", async () => {
    const { client, holder, lease } = await setUp();
    await client.rpoplpush("duewindow:parts:active", "duewindow:parts:wait");
    expect(await holder.take("")).toBeUndefined();
    await lease?.finish();
    expect(await holder.backlog()).toMatchObject({ waitingParts: 0, activeParts: 0 });
  });
});
