import { BlockList, isIP } from "node:net";
import { availableParallelism } from "node:os";
import { nearestName } from "@duewindow/core";
import * as z from "zod";
import { StartupError } from "./errors.js";

/** `server` answers HTTP; `worker` only takes runs from Redis. */
export type Role = "server" | "worker";

const PREFIX = "DUEWINDOW_";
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

const apiKeys = z
  .string()
  .transform((text) => text.split(",").flatMap((key) => key.trim() || []))
  .refine((keys) => keys.length > 0, "is set, but holds no key")
  .refine((keys) => keys.every((key) => /^[!-~]+$/.test(key)), "must be ASCII keys with commas between them");

const redisUrl = z
  .string()
  .refine(
    (text) => /^rediss?:\/\/[^/]+(\/\d*)?(\?.*)?$/.test(text) && URL.canParse(text),
    "must look like redis://[user:password@]host[:port][/database], or rediss:// for TLS",
  );

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

const VARIABLES = {
  PORT: count(0, 65535).default(3000).describe("port; 0 picks a free one (3000)"),
  HOST: z.string().default("127.0.0.1").describe("address to listen on (127.0.0.1)"),
  DUEWINDOW_API_KEYS: apiKeys.default([]).describe("bearer tokens for /v1, with commas between them (none)"),
  DUEWINDOW_ALLOW_NO_KEYS: z
    .stringbool("must be true or false")
    .default(false)
    .describe("listen beyond loopback with no keys (false)"),
  DUEWINDOW_REDIS_URL: redisUrl.optional().describe("keep runs in Redis (in this process)"),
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
  apiKeys: string[];
  redisUrl: string | undefined;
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

/** A slip such as DUEWINDOW_API_KEY would otherwise leave the server open without a word. */
function misspeltNames(names: readonly string[]): string[] {
  const ownPart = (name: string): string[] => (name.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : []);
  const known = Object.keys(VARIABLES).flatMap(ownPart);
  return names.flatMap(ownPart).flatMap((name) => {
    // Kubernetes sets NAME_PORT for every service that it knows.
    const meant = known.includes(name) || name.endsWith("_PORT") ? undefined : nearestName(name, known);
    // Beside the real setting, a similar name is some other program's.
    if (!meant || names.includes(PREFIX + meant)) return [];
    return `${PREFIX}${name} is not a setting; did you mean ${PREFIX}${meant}?`;
  });
}

function conflicts(config: Config, role: Role, allowNoKeys: boolean): string[] {
  const rules: [broken: boolean, message: string][] = [
    [
      role === "server" && !isLoopback(config.host) && config.apiKeys.length === 0 && !allowNoKeys,
      "HOST is not a loopback address and there are no keys; set DUEWINDOW_API_KEYS, or DUEWINDOW_ALLOW_NO_KEYS=true to let anyone in",
    ],
    [
      role === "worker" && !config.redisUrl,
      "DUEWINDOW_REDIS_URL must be set, since a worker takes runs from Redis",
    ],
    [
      config.runs.workers === 0 && (role === "worker" || !config.redisUrl),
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
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
  const { data: env, error } = z.object(VARIABLES).safeParse(given);
  const faults = [
    ...misspeltNames(Object.keys(given)),
    ...new Set(error?.issues.map(({ path, message }) => `${String(path[0])} ${message}`)),
  ];
  if (!env) throw new StartupError(faults.join("\n"));

  const cores = Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
  const bytes = (megabytes: number): number => Math.round(megabytes * MEGABYTE);
  const config: Config = {
    port: env.PORT,
    host: env.HOST,
    apiKeys: env.DUEWINDOW_API_KEYS,
    redisUrl: env.DUEWINDOW_REDIS_URL,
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
  };
  faults.push(...conflicts(config, role, env.DUEWINDOW_ALLOW_NO_KEYS));
  if (faults.length > 0) throw new StartupError(faults.join("\n"));
  return config;
}
