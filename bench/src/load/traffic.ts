import { Agent, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";

/** A request, and how the right reply to it starts. */
export interface Sample {
  body: string;
  expected: string;
}

export interface Tally {
  seconds: number;
  /** Milliseconds for each right answer. */
  latencies: number[];
  refused: number;
  /** Everything but a right answer or a 503 with Retry-After. */
  faults: string[];
}

export interface Traffic {
  clients: number;
  seconds: number;
  /** Whether a refused client waits for Retry-After, or tries again at once. */
  patient?: boolean;
}

interface Reply {
  status?: number;
  retryAfter?: string;
  text: string;
}

const REPLY_TIMEOUT_MS = 20_000;

function post(url: URL, agent: Agent, body: string): Promise<Reply> {
  return new Promise((resolve) => {
    const fail = (error: Error): void => resolve({ text: error.message });
    const options = { method: "POST", agent, headers: { "content-type": "application/json" } };
    const sent = request(url, options, (response) => {
      let text = "";
      response.setEncoding("utf8").on("data", (chunk) => {
        text += chunk;
      });
      response.on("error", fail);
      response.on("end", () =>
        resolve({ status: response.statusCode, retryAfter: response.headers["retry-after"], text }),
      );
    });
    sent.on("timeout", () => sent.destroy(new Error("no reply in time")));
    sent.on("error", fail).end(body);
  });
}

/** Each client keeps one connection, and sends its next request when the last is answered. */
export async function driveServer(
  base: string,
  samples: readonly Sample[],
  traffic: Traffic,
): Promise<Tally> {
  const url = new URL("/v1/solve", base);
  const agent = new Agent({ keepAlive: true, maxFreeSockets: traffic.clients, timeout: REPLY_TIMEOUT_MS });
  const tally: Tally = { seconds: 0, latencies: [], refused: 0, faults: [] };
  const started = performance.now();
  const deadline = started + traffic.seconds * 1000;
  let sent = 0;

  const client = async (): Promise<void> => {
    while (performance.now() < deadline) {
      const { body, expected } = samples[sent++ % samples.length];
      const sentAt = performance.now();
      const { status, retryAfter, text } = await post(url, agent, body);
      if (status === 200 && text.startsWith(expected)) tally.latencies.push(performance.now() - sentAt);
      else if (status === 503 && retryAfter) {
        tally.refused++;
        const untilEnd = Math.max(0, deadline - performance.now());
        if (traffic.patient) await sleep(Math.min(Number(retryAfter) * 1000, untilEnd));
      } else tally.faults.push(`${status ?? "no status"}: ${text.slice(0, 200)}`);
    }
  };
  await Promise.all(Array.from({ length: traffic.clients }, client));
  agent.destroy();
  return { ...tally, seconds: (performance.now() - started) / 1000 };
}

/** Makes one call after another on this thread. */
export function driveLibrary(call: (index: number) => unknown, seconds: number): Tally {
  const latencies: number[] = [];
  const started = performance.now();
  for (let now = started; now < started + seconds * 1000; ) {
    call(latencies.length);
    const ended = performance.now();
    latencies.push(ended - now);
    now = ended;
  }
  return { seconds: (performance.now() - started) / 1000, latencies, refused: 0, faults: [] };
}
