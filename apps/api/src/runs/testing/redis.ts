import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { REDIS } from "@duewindow/testing/programs";
import { Redis } from "ioredis";
import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import type { Settings } from "../../testing/server.js";
import { until } from "../../testing/until.js";

export const NO_REDIS = REDIS.isSkipped();

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** A real redis-server on a free loopback port. It keeps its data over a restart. */
export class RedisServer {
  url = "";
  child?: ChildProcess;
  port = 0;
  private folder = "";
  private exited: Promise<unknown> = Promise.resolve();

  async start(...options: string[]) {
    this.port ||= await freePort();
    this.folder ||= mkdtempSync(join(tmpdir(), "duewindow-redis-"));
    this.url = `redis://127.0.0.1:${this.port}`;
    const place = ["--bind", "127.0.0.1", "--port", String(this.port), "--dir", this.folder];
    const child = spawn(REDIS.path(), [
      ...place,
      "--save",
      "",
      "--appendonly",
      "yes",
      "--appendfsync",
      "no",
      ...options,
    ]);
    this.child = child;
    this.exited = once(child, "close");
    let output = "";
    child.stdout.on("data", (text) => {
      output += text;
    });
    await until(() => {
      if (child.exitCode !== null) throw new Error(`redis-server did not start: ${output}`);
      return output.includes("Ready to accept connections");
    });
    return this;
  }

  async kill() {
    this.child?.kill("SIGKILL");
    await this.exited;
  }

  async dispose() {
    await this.kill();
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }

  /** A connection that ends with the test. */
  client() {
    const client = new Redis(this.url, { retryStrategy: () => null });
    onTestFinished(() => client.disconnect());
    return client;
  }
}

/** One suite for both backends. `onBackend` adds what a service needs to have a store of its own. */
export function describeBackends(
  title: string,
  suite: (onBackend: (settings?: Settings) => Settings, backend: string) => void,
) {
  describe(`${title} on the memory backend`, () => suite((settings = {}) => settings, "memory"));
  describe.skipIf(NO_REDIS)(`${title} on the redis backend`, () => {
    const redis = new RedisServer();
    beforeAll(() => redis.start());
    afterAll(() => redis.dispose());
    let database = 0;
    suite((settings) => ({ ...settings, REDIS_URL: `${redis.url}/${database++}` }), "redis");
  });
}

/** A server that ends with the test. */
export function startRedis(...options: string[]) {
  const redis = new RedisServer();
  onTestFinished(() => redis.dispose());
  return redis.start(...options);
}
