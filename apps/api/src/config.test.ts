import { expect, test } from "vitest";
import { readConfig } from "./config.js";

const keysOf = (environment) => readConfig("server", environment).clients.map(({ keys }) => keys);

test("by default it listens on loopback port 3000, with no keys and runs in the process", () => {
  const defaults = {
    host: "127.0.0.1",
    port: 3000,
    clients: [{ id: "", keys: [] }],
    corsOrigins: [],
    redis: undefined,
    warnings: [],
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
  expect(keysOf({ HOST, DUEWINDOW_API_KEYS: "a, b" })).toEqual([["a"], ["b"]]);
  expect(keysOf({ HOST, DUEWINDOW_CLIENT_KEYS: "x=a" })).toEqual([["a"]]);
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
  [{ DUEWINDOW_REDIS_URL: "redis://:50%off@localhost" }, "write it as %25"],
  [{ DUEWINDOW_REDIS_URL: "redis://user:12#34@localhost" }, "in a password, write"],
  [{ DUEWINDOW_REDIS_URL: "redis://user:12?34@localhost" }, "in a password, write"],
  [{ DUEWINDOW_REDIS_URL: "redis://localhost?keyPrefix=a:" }, "cannot take keyPrefix"],
  [{ DUEWINDOW_REDIS_URL: "redis://localhost?db=runs" }, "its database by a number"],
  [{ DUEWINDOW_KEYS: "a" }, "did you mean DUEWINDOW_API_KEYS?"],
  [{ DUEWINDOW_AUTH_TOKEN: "a" }, "did you mean DUEWINDOW_API_KEYS?"],
  [{ DUEWINDOW_CLIENT_KEYS: "a,b" }, "must look like sales=KEY1"],
  [{ DUEWINDOW_CLIENT_KEYS: "x=a,y=a" }, "gives one key to two clients"],
  [{ DUEWINDOW_CORS_ORIGINS: "planning.example" }, "must be origins such as"],
  [{ DUEWINDOW_CORS_ORIGINS: "https://planning.example/app" }, "must be origins such as"],
  [{ DUEWINDOW_LOG_LEVEL: "loud" }, "must be one of debug"],
  [{ DUEWINDOW_RUN_WORKERS: "0" }, "may be 0 only"],
  [{ DUEWINDOW_QUEUE_LIMIT_MB: "1" }, "must be at least DUEWINDOW_BODY_LIMIT_MB"],
])("%j is refused with its cause", (environment, cause) => {
  expect(() => readConfig("server", environment)).toThrow(cause);
});

test("a name that may be another program's gets a warning, and those of Kubernetes get none", () => {
  const { warnings } = readConfig("server", {
    DUEWINDOW_API_KEYS: "a",
    DUEWINDOW_API_KEY: "a",
    DUEWINDOW_API_URL: "/",
    DUEWINDOW_REDIS: "redis://localhost",
    DUEWINDOW_PORT: "8080",
    DUEWINDOW_WORKER_PORT: "tcp://192.0.2.1:80",
    DUEWINDOW_WORKER_PORT_80_TCP_ADDR: "192.0.2.1",
    DUEWINDOW_SERVICE_HOST: "192.0.2.1",
  });
  expect(warnings).toEqual([
    "DUEWINDOW_API_KEY is not a setting, and is ignored; did you mean DUEWINDOW_API_KEYS?",
    "DUEWINDOW_API_URL is not a setting, and is ignored",
    "DUEWINDOW_REDIS is not a setting, and is ignored; did you mean DUEWINDOW_REDIS_URL?",
    "DUEWINDOW_PORT is not a setting, and is ignored; did you mean PORT?",
  ]);
});

test("keys with one name are one client, and a key may hold any sign", () => {
  const environment = { DUEWINDOW_CLIENT_KEYS: "x=a==, y=b, x=c", DUEWINDOW_API_KEYS: "c,x=d" };
  expect(keysOf(environment)).toEqual([["a==", "c"], ["b"], ["x=d"]]);
});

test("a Redis URL is read in full, and cannot undo the service's own options", () => {
  const read = (DUEWINDOW_REDIS_URL: string) => readConfig("server", { DUEWINDOW_REDIS_URL });
  expect(read("rediss://me:a%40b@cache.example:6380/2?family=6").redis).toEqual({
    host: "cache.example",
    port: 6380,
    db: 2,
    username: "me",
    password: "a@b",
    family: 6,
    tls: { servername: "cache.example" },
  });
  const { redis, warnings } = read("rediss://[::1]?db=3&commandTimeout=0");
  expect(redis).toEqual({ host: "::1", port: 6379, db: 3, tls: {} });
  expect(warnings).toEqual(["the parameter commandTimeout of DUEWINDOW_REDIS_URL is ignored"]);
});

test("a worker listens on loopback, unless it is given a port of its own", () => {
  const shared = { DUEWINDOW_REDIS_URL: "redis://localhost", HOST: "0.0.0.0", PORT: "80" };
  expect(readConfig("worker", shared)).toMatchObject({ host: "127.0.0.1", port: 0 });
  expect(readConfig("worker", { ...shared, DUEWINDOW_WORKER_PORT: "81" })).toMatchObject({
    host: "0.0.0.0",
    port: 81,
  });
});

test("a larger body limit raises the limits that depend on it", () => {
  const { queue, workerMemoryMb } = readConfig("server", { DUEWINDOW_BODY_LIMIT_MB: "300" });
  expect([queue.bytes, workerMemoryMb]).toEqual([1200 * 2 ** 20, 9600]);
});
