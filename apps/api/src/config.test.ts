import { expect, test } from "vitest";
import { readConfig } from "./config.js";

test("by default it listens on loopback port 3000, with no keys and runs in the process", () => {
  const defaults = {
    host: "127.0.0.1",
    port: 3000,
    apiKeys: [],
    redisUrl: undefined,
    bodyBytes: 64 * 2 ** 20,
  };
  expect(readConfig("server", {})).toMatchObject(defaults);
  expect(readConfig("server", { PORT: "", HOST: " ", DUEWINDOW_REDIS_URL: "" })).toMatchObject(defaults);
});

test.each(["localhost", "127.0.0.1", "127.8.9.10", "::1"])("%s needs no keys", (HOST) => {
  expect(readConfig("server", { HOST }).host).toBe(HOST);
});

test.each(["0.0.0.0", "::", "0", "192.0.2.1", "127.0.0.1.example"])("%s needs keys or a waiver", (HOST) => {
  expect(() => readConfig("server", { HOST })).toThrow(/DUEWINDOW_API_KEYS/);
  expect(() => readConfig("server", { HOST, DUEWINDOW_API_KEYS: "" })).toThrow(/DUEWINDOW_API_KEYS/);
  expect(() => readConfig("server", { HOST, DUEWINDOW_ALLOW_NO_KEYS: "false" })).toThrow(
    /DUEWINDOW_API_KEYS/,
  );
  expect(readConfig("server", { HOST, DUEWINDOW_API_KEYS: "a, b" }).apiKeys).toEqual(["a", "b"]);
  expect(readConfig("server", { HOST, DUEWINDOW_ALLOW_NO_KEYS: "true" }).host).toBe(HOST);
});

test.each([
  [{ PORT: "http" }, "PORT must be a whole number from 0 to 65535"],
  [{ PORT: "70000" }, "PORT must be a whole number from 0 to 65535"],
  [{ DUEWINDOW_WORKERS: "1.5" }, "DUEWINDOW_WORKERS must be a whole number from 1 to 256"],
  [{ DUEWINDOW_BODY_LIMIT_MB: "64MB" }, "DUEWINDOW_BODY_LIMIT_MB must be a number"],
  [{ DUEWINDOW_API_KEYS: " , " }, "DUEWINDOW_API_KEYS is set, but holds no key"],
  [{ DUEWINDOW_API_KEYS: "one two" }, "with commas between them"],
  [{ DUEWINDOW_API_KEY: "a" }, "did you mean DUEWINDOW_API_KEYS?"],
  [{ DUEWINDOW_ALLOW_NO_KEYS: "maybe" }, "must be true or false"],
  [{ DUEWINDOW_REDIS_URL: "localhost:6379" }, "must look like redis://"],
  [{ DUEWINDOW_LOG_LEVEL: "loud" }, "must be one of debug"],
  [{ DUEWINDOW_RUN_WORKERS: "0" }, "may be 0 only"],
  [{ DUEWINDOW_QUEUE_LIMIT_MB: "1" }, "must be at least DUEWINDOW_BODY_LIMIT_MB"],
])("%j is refused with its cause", (environment, cause) => {
  expect(() => readConfig("server", environment)).toThrow(cause);
});

test("other programs' variables are left alone", () => {
  const environment = {
    DUEWINDOW_API_KEYS: "a",
    DUEWINDOW_API_KEY: "a",
    DUEWINDOW_API_URL: "/",
    DUEWINDOW_REDIS_PORT: "1",
    DUEWINDOW_REQUIRE_REDIS: "1",
  };
  expect(readConfig("server", environment).apiKeys).toEqual(["a"]);
});

test("a larger body limit raises the limits that depend on it", () => {
  const { queue, workerMemoryMb } = readConfig("server", { DUEWINDOW_BODY_LIMIT_MB: "300" });
  expect([queue.bytes, workerMemoryMb]).toEqual([1200 * 2 ** 20, 9600]);
});
