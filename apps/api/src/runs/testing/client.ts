import { expect } from "vitest";
import type { Service } from "../../testing/server.js";
import { until } from "../../testing/until.js";

/** Submits a run, and resolves to its path. */
export async function submit(server: Service, body: unknown, init?: RequestInit, query = "") {
  const reply = await server.post(`/v1/runs${query}`, body, init);
  expect(reply.status, reply.text).toBe(202);
  return `/v1/runs/${reply.body.id}`;
}

/** Polls a run until it has ended. */
export function ended(server: Service, path: string, init?: RequestInit) {
  return until(async () => {
    const { status, body, text } = await server.request(path, init);
    expect([200, 503], text.slice(0, 500)).toContain(status);
    return status === 200 && !["queued", "running"].includes(body.state) && body;
  });
}

export const cancel = (server: Service, path: string, init?: RequestInit) =>
  server.request(path, { method: "DELETE", ...init });
