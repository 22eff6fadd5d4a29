import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { TRAP_FOLDER } from "./traps.js";
import { until } from "./until.js";

export const BUILT_MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const PROBE = fileURLToPath(new URL("probe.cjs", import.meta.url));

/** The service's variables, without their DUEWINDOW_ prefix. */
export type Settings = Record<string, string | number>;

interface Launch {
  args?: string[];
  main?: string;
}

type Reply = Awaited<ReturnType<typeof read>>;

export async function read(response: Response) {
  const { status, headers } = response;
  const bytes = Buffer.from(await response.arrayBuffer());
  const text = bytes.toString();
  return {
    status,
    headers,
    bytes,
    text,
    body: text && /json/.test(headers.get("content-type") ?? "") && JSON.parse(text),
  };
}

const asSent = (value: unknown) =>
  typeof value === "string" || value instanceof Uint8Array ? value : JSON.stringify(value);

function environmentOf(settings: Settings) {
  const entries = Object.entries({ PORT: 0, WORKERS: 1, RUN_WORKERS: 1, ...settings });
  const fullName = (name: string) =>
    ["PORT", "HOST", "NODE_OPTIONS"].includes(name) ? name : `DUEWINDOW_${name}`;
  return Object.fromEntries(entries.map(([name, value]) => [fullName(name), String(value)]));
}

/** The built bin in a process of its own, and a client for it. */
export class Service {
  url = "";
  stdout = "";
  stderr = "";
  child!: ChildProcess;
  /** The exit code, or else the signal. */
  exited!: Promise<number | string>;

  spawn(settings: Settings = {}, { args = [], main = inject("bundledMain") }: Launch = {}) {
    this.child = spawn(process.execPath, ["--require", PROBE, main, ...args], {
      env: { TRAP_FOLDER, ...environmentOf(settings) },
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    for (const stream of ["stdout", "stderr"] as const) {
      this.child[stream]?.setEncoding("utf8").on("data", (text) => {
        this[stream] += text;
      });
    }
    this.exited = once(this.child, "close").then(([code, signal]) => code ?? signal);
    return this;
  }

  async ready() {
    const { url } = await until(() => {
      if (this.child.exitCode !== null)
        throw new Error(`the service did not start: ${this.stderr}${this.stdout}`);
      return this.logs.find(({ msg }) => /^listening|^waiting for runs/.test(msg));
    });
    this.url = url;
    return this;
  }

  get logs() {
    return this.stdout
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  }

  logged(fields: Record<string, unknown>) {
    return until(() =>
      this.logs.find((line) => Object.entries(fields).every(([key, value]) => line[key] === value)),
    );
  }

  stop(signal: NodeJS.Signals = "SIGKILL") {
    this.child.kill(signal);
    return this.exited;
  }

  async request(path: string, init: RequestInit = {}) {
    return read(await fetch(this.url + path, init));
  }

  /** Sends text and bytes as they are, and anything else as JSON. */
  post(path: string, value: unknown, init: RequestInit = {}) {
    const body = asSent(value);
    const headers = { "content-type": "application/json", ...init.headers };
    return this.request(path, { method: "POST", body, ...init, headers });
  }

  /** Sends each value as a file: text and bytes as they are, and anything else as JSON. */
  postForm(path: string, files: Record<string, unknown>, init: RequestInit = {}) {
    const body = new FormData();
    for (const [name, value] of Object.entries(files)) body.append(name, new Blob([asSent(value)]), "upload");
    return this.request(path, { method: "POST", body, ...init });
  }

  /** The value of one series, named without its duewindow_ prefix; 0 until it exists. */
  async metric(series: string) {
    const { text } = await this.request("/metrics");
    const line = text.split("\n").find((candidate) => candidate.startsWith(`duewindow_${series} `));
    return Number(line?.split(" ").at(-1) ?? 0);
  }

  metricReaches(series: string, value: number) {
    return until(async () => (await this.metric(series)) === value);
  }
}

/** A process that ends with the test. */
export function spawnService(settings?: Settings, launch?: Launch) {
  const service = new Service().spawn(settings, launch);
  onTestFinished(async () => void (await service.stop()));
  return service;
}

export const startService = (settings?: Settings, launch?: Launch) => spawnService(settings, launch).ready();

/** One server for all the tests of a file or a `describe`. */
export function sharedServer(settings: () => Settings = () => ({})) {
  const service = new Service();
  beforeAll(() => service.spawn(settings()).ready());
  afterAll(() => service.stop());
  return service;
}

export const bearer = (key: string) => ({ headers: { authorization: `Bearer ${key}` } });

/** Checks that a reply is a well-formed RFC 9457 error, and returns its issues. */
export function expectRefusal(
  reply: Reply,
  status: number,
  code: string,
): { path: string; message: string }[] {
  expect({ status: reply.status, code: reply.body?.code }, reply.text.slice(0, 500)).toEqual({
    status,
    code,
  });
  expect(reply.headers.get("content-type")).toBe("application/problem+json");
  expect(reply.body).toMatchObject({ type: "about:blank", title: expect.any(String), status });
  expect(reply.body.detail).toContain(reply.body.issues[0].message);
  expect(reply.text).not.toMatch(/\bat .*\.js:\d/);
  expect(reply.headers.get("retry-after")).toBe(status === 503 ? "1" : null);
  return reply.body.issues;
}

export const pathsOf = (issues: { path: string }[]) => issues.map(({ path }) => path);
