import { BlockList, isIP } from "node:net";
import { availableParallelism } from "node:os";
import * as z from "zod";
import { ANYONE, type Client, groupClients, hasSharedKey, NAMED_KEY } from "./config/clients.js";
import { type RedisAddress, readRedisUrl } from "./config/redis-url.js";
import { unknownVariables } from "./config/unknown-names.js";
import { StartupError } from "./errors.js";

/** `server` answers the routes; `worker` takes runs from Redis, and shows only its health and metrics. */
export type Role = "server" | "worker";

const LOOPBACK = "127.0.0.1";
const MEGABYTE = 1024 * 1024;
const WEEK = 7 * 24 * 3600;
/** A body becomes one string, and V8's strings end at 512 MB. */
const LARGEST_BODY_MB = 500;
/** One main thread cannot feed many more, and each has a heap of its own. */
const MOST_DEFAULT_THREADS = 8;

function amount(least: number, most: number, kind = "a number"): z.ZodCoercedNumber {
  return z.coerce.number(`must be ${kind} from ${least} to ${most}`).min(least).max(most);
}

const count = (least: number, most: number): z.ZodCoercedNumber =>
  amount(least, most, "a whole number").int();

const listOf = (item: string): z.ZodType<string[], string> =>
  z
    .string()
    .transform((text) => text.split(",").flatMap((entry) => entry.trim() || []))
    .refine((entries) => entries.length > 0, `is set, but holds no ${item}`);

const apiKeys = listOf("key").refine(
  (keys) => keys.every((key) => /^[!-~]+$/.test(key)),
  "must be ASCII keys with commas between them",
);

const clientKeys = listOf("key")
  .refine((entries) => entries.every((entry) => NAMED_KEY.test(entry)), {
    error: "must look like sales=KEY1,sales=KEY2,planning=KEY3",
    abort: true,
  })
  .refine((entries) => !hasSharedKey(entries), "gives one key to two clients");

/** Browsers send an origin in lower case, with no default port and no slash at the end. */
const origins = listOf("origin")
  .refine(
    (entries) =>
      entries.every(
        (entry) => entry === "*" || (/^https?:\/\/[^/*?#@]+\/?$/i.test(entry) && URL.canParse(entry)),
      ),
    "must be origins such as https://planning.example.com with commas between them, or *",
  )
  .transform((entries) => entries.map((entry) => (entry === "*" ? entry : new URL(entry).origin)));

const redisUrl = z.string().transform((text, context) => {
  const reading = readRedisUrl(text);
  if ("address" in reading) return reading;
  context.addIssue(reading.fault);
  return z.NEVER;
});

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

const VARIABLES = {
  PORT: count(0, 65535).default(3000).describe("port; 0 picks a free one (3000)"),
  HOST: z.string().default(LOOPBACK).describe("address to listen on (127.0.0.1)"),
  DUEWINDOW_API_KEYS: apiKeys.default([]).describe("bearer tokens for /v1, with commas between them (none)"),
  DUEWINDOW_CLIENT_KEYS: clientKeys
    .default([])
    .describe("more tokens, as name=key; a name may have several (none)"),
  DUEWINDOW_ALLOW_NO_KEYS: z
    .stringbool("must be true or false")
    .default(false)
    .describe("listen beyond loopback with no keys (false)"),
  DUEWINDOW_CORS_ORIGINS: origins.default([]).describe("origins whose pages may call the API, or * (none)"),
  DUEWINDOW_REDIS_URL: redisUrl.optional().describe("keep runs in Redis (in this process)"),
  DUEWINDOW_WORKER_PORT: count(0, 65535)
    .optional()
    .describe("port on HOST for a worker's health and metrics (a free one on loopback)"),
  DUEWINDOW_LOG_LEVEL: z
    .enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(", ")}`)
    .default("info")
    .describe(`${LOG_LEVELS.join(", ")} (info)`),
  DUEWINDOW_WORKERS: count(1, 256).optional().describe("threads for requests (one for each core, up to 8)"),
  DUEWINDOW_WORKER_MEMORY_MB: count(64, 65536)
    .optional()
    .describe("heap of each thread (2048, or 32 times the body limit)"),
  DUEWINDOW_BODY_LIMIT_MB: amount(0.001, LARGEST_BODY_MB).default(64).describe("largest body (64)"),
  DUEWINDOW_QUEUE_LIMIT: count(0, 100_000).default(64).describe("requests that may wait for a thread (64)"),
  DUEWINDOW_QUEUE_LIMIT_MB: amount(0.001, 65536)
    .optional()
    .describe("bodies and replies held at once (4 times the body limit)"),
  DUEWINDOW_TIME_LIMIT_SECONDS: amount(0.001, WEEK).default(60).describe("cap on a request's timeLimit (60)"),
  DUEWINDOW_OVERRUN_SECONDS: amount(0, WEEK).default(15).describe("overrun before a thread is killed (15)"),
  DUEWINDOW_TRANSFER_SECONDS: amount(1, WEEK)
    .default(120)
    .describe("time to send a body or read a reply (120)"),
  DUEWINDOW_DRAIN_SECONDS: amount(0, WEEK).default(90).describe("time to finish work after SIGTERM (90)"),
  DUEWINDOW_RUN_WORKERS: count(0, 256)
    .optional()
    .describe("threads for runs (half the cores; all in a worker)"),
  DUEWINDOW_RUN_TIME_LIMIT_SECONDS: amount(0.001, WEEK)
    .default(3600)
    .describe("cap on a run's timeLimit (3600)"),
  DUEWINDOW_RUN_EXPIRY_SECONDS: amount(0.001, WEEK)
    .default(3600)
    .describe("time an ended run is kept (3600)"),
  DUEWINDOW_RUN_LIMIT: count(1, 100_000).default(10_000).describe("runs kept at once (10000)"),
  DUEWINDOW_RUN_LIMIT_MB: amount(0.001, 65536).default(512).describe("inputs and results of runs kept (512)"),
  DUEWINDOW_RUN_LEASE_SECONDS: amount(1, 3600)
    .default(15)
    .describe("silence before a worker counts as dead (15)"),
};

/** The service's settings. Sizes are in bytes and times in seconds. */
export interface Config {
  port: number;
  host: string;
  /** Without keys there is one client, which has none. */
  clients: Client[];
  corsOrigins: string[];
  redis: RedisAddress | undefined;
  logLevel: (typeof LOG_LEVELS)[number];
  workers: number;
  workerMemoryMb: number;
  bodyBytes: number;
  queue: { requests: number; bytes: number };
  timeLimit: number;
  overrun: number;
  transfer: number;
  drain: number;
  runs: { workers: number; timeLimit: number; expiry: number; count: number; bytes: number; lease: number };
  /** What the environment holds to no effect, for the log. */
  warnings: string[];
}

/** One line for each variable, for `--help`. */
export function describeVariables(): string {
  return Object.entries(VARIABLES)
    .map(([name, schema]) => `  ${name.padEnd(34)}${schema.description}`)
    .join("\n");
}

function isLoopback(host: string): boolean {
  const version = isIP(host);
  if (version === 0) return host.toLowerCase() === "localhost";
  const loopback = new BlockList();
  loopback.addSubnet("127.0.0.0", 8);
  loopback.addAddress("::1", "ipv6");
  return loopback.check(host, version === 6 ? "ipv6" : "ipv4");
}

/** A worker has a port of its own, so that it can share a machine and an environment with a server. */
function listenerOf(
  role: Role,
  host: string,
  port: number,
  workerPort?: number,
): Pick<Config, "host" | "port"> {
  if (role === "server") return { host, port };
  return workerPort === undefined ? { host: LOOPBACK, port: 0 } : { host, port: workerPort };
}

/** Kubernetes sets NAME_PORT to a URL for every service that it knows. */
const isSet = ([name, value = ""]: [string, string | undefined]): boolean =>
  value.trim() !== "" && !(name.endsWith("_PORT") && /^(tcp|udp|sctp):\/\//.test(value));

function conflicts(config: Config, role: Role, allowNoKeys: boolean): string[] {
  const rules: [broken: boolean, message: string][] = [
    [
      role === "server" && !isLoopback(config.host) && config.clients[0].id === ANYONE && !allowNoKeys,
      "HOST is not a loopback address and there are no keys; set DUEWINDOW_API_KEYS, or DUEWINDOW_ALLOW_NO_KEYS=true to let anyone in",
    ],
    [
      role === "worker" && !config.redis,
      "DUEWINDOW_REDIS_URL must be set, since a worker takes runs from Redis",
    ],
    [
      config.runs.workers === 0 && (role === "worker" || !config.redis),
      "DUEWINDOW_RUN_WORKERS may be 0 only in a server that shares its runs through Redis",
    ],
    [
      config.queue.bytes < config.bodyBytes,
      "DUEWINDOW_QUEUE_LIMIT_MB must be at least DUEWINDOW_BODY_LIMIT_MB",
    ],
  ];
  return rules.flatMap(([broken, message]) => (broken ? message : []));
}

/**
 * The one place that reads the environment. An empty variable counts as unset.
 *
 * @throws StartupError with every fault, and no value, since some are secret.
 */
export function readConfig(role: Role, environment: NodeJS.ProcessEnv = process.env): Config {
  const given = Object.fromEntries(Object.entries(environment).filter(isSet));
  const { data: env, error } = z.object(VARIABLES).safeParse(given);
  const unknown = unknownVariables(Object.keys(given), Object.keys(VARIABLES), role === "server");
  const faults = [
    ...unknown.faults,
    ...new Set(error?.issues.map(({ path, message }) => `${String(path[0])} ${message}`)),
  ];
  if (!env) throw new StartupError(faults.join("\n"));

  const cores = Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
  const bytes = (megabytes: number): number => Math.round(megabytes * MEGABYTE);
  const clients = groupClients(env.DUEWINDOW_API_KEYS, env.DUEWINDOW_CLIENT_KEYS);
  const unusedParameters = env.DUEWINDOW_REDIS_URL?.unusedParameters ?? [];
  const config: Config = {
    ...listenerOf(role, env.HOST, env.PORT, env.DUEWINDOW_WORKER_PORT),
    clients: clients.length > 0 ? clients : [{ id: ANYONE, keys: [] }],
    corsOrigins: env.DUEWINDOW_CORS_ORIGINS,
    redis: env.DUEWINDOW_REDIS_URL?.address,
    logLevel: env.DUEWINDOW_LOG_LEVEL,
    workers: env.DUEWINDOW_WORKERS ?? cores,
    workerMemoryMb:
      env.DUEWINDOW_WORKER_MEMORY_MB ?? Math.max(2048, Math.ceil(32 * env.DUEWINDOW_BODY_LIMIT_MB)),
    bodyBytes: bytes(env.DUEWINDOW_BODY_LIMIT_MB),
    queue: {
      requests: env.DUEWINDOW_QUEUE_LIMIT,
      bytes: bytes(env.DUEWINDOW_QUEUE_LIMIT_MB ?? 4 * env.DUEWINDOW_BODY_LIMIT_MB),
    },
    timeLimit: env.DUEWINDOW_TIME_LIMIT_SECONDS,
    overrun: env.DUEWINDOW_OVERRUN_SECONDS,
    transfer: env.DUEWINDOW_TRANSFER_SECONDS,
    drain: env.DUEWINDOW_DRAIN_SECONDS,
    runs: {
      workers: env.DUEWINDOW_RUN_WORKERS ?? (role === "worker" ? cores : Math.ceil(cores / 2)),
      timeLimit: env.DUEWINDOW_RUN_TIME_LIMIT_SECONDS,
      expiry: env.DUEWINDOW_RUN_EXPIRY_SECONDS,
      count: env.DUEWINDOW_RUN_LIMIT,
      bytes: bytes(env.DUEWINDOW_RUN_LIMIT_MB),
      lease: env.DUEWINDOW_RUN_LEASE_SECONDS,
    },
    warnings: [
      ...unknown.warnings,
      ...unusedParameters.map((name) => `the parameter ${name} of DUEWINDOW_REDIS_URL is ignored`),
    ],
  };
  faults.push(...conflicts(config, role, env.DUEWINDOW_ALLOW_NO_KEYS));
  if (faults.length > 0) throw new StartupError(faults.join("\n"));
  return config;
}
