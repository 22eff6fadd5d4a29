import { expect, test } from "vitest";
import { ended, submit } from "../runs/testing/client.js";
import { PROBLEM } from "../testing/problems.js";
import { bearer, sharedServer } from "../testing/server.js";
import { runTrap, trap } from "../testing/traps.js";

const KEY = "SECRET-key";
const server = sharedServer(() => ({ API_KEYS: KEY, LOG_LEVEL: "debug" }));
const withKey = bearer(KEY);

test("each request has an id, in its reply and in its log line", async () => {
  const replies = [await server.post("/v1/solve", PROBLEM, withKey), await server.post("/v1/solve", PROBLEM)];
  const [served, refused] = replies.map(({ headers }) => headers.get("x-request-id"));
  expect(served).not.toBe(refused);
  expect(await server.logged({ requestId: served })).toMatchObject({
    level: "info",
    method: "POST",
    route: "/v1/solve",
    status: 200,
    milliseconds: expect.any(Number),
  });
  expect(await server.logged({ requestId: refused })).toMatchObject({ status: 401, code: "UNAUTHORIZED" });
});

test("a caller's request id is kept if it is plain", async () => {
  const idFor = async (id: string) =>
    (await server.request("/health", { headers: { "x-request-id": id } })).headers.get("x-request-id");
  expect(await idFor("order-17")).toBe("order-17");
  expect(await idFor('"}{"level":"error')).toMatch(/^[\da-f-]{36}$/);
  expect(await idFor("x".repeat(200))).toMatch(/^[\da-f-]{36}$/);
});

test("metrics count and time requests by route, in Prometheus's format", async () => {
  const series = 'http_requests_total{method="GET",route="/v1/runs/{id}",status="404"}';
  await server.request("/v1/runs/one", withKey);
  await server.request("/v1/runs/another", withKey);
  expect(await server.metric(series)).toBe(2);
  expect(await server.metric('http_request_duration_seconds_count{route="/v1/runs/{id}"}')).toBe(2);

  const { headers, text } = await server.request("/metrics");
  expect(headers.get("content-type")).toMatch(/^text\/plain; version=0\.0\.4/);
  expect(text).toMatch(/^process_resident_memory_bytes \d+$/m);
  expect(text).toMatch(/^duewindow_run_store_up 1$/m);
});

test("logs and metrics hold no keys and no problem data, whatever goes wrong", async () => {
  const problem = { ...PROBLEM, jobs: [{ id: "SECRET-job", modes: [{ time: 987654.321 }] }] };
  const [fault, runFault] = [trap("throw"), runTrap("throw")];
  await server.post("/v1/solve", problem, withKey);
  await server.post("/v1/solve", problem, bearer("SECRET-guess"));
  await server.post("/v1/solve", { ...problem, "SECRET-field": 1 }, withKey);
  await server.post("/v1/solve", '{"jobs": SECRET}', withKey);
  await server.post("/v1/solve?key=SECRET", problem, withKey);
  await server.request("/v1/runs/SECRET", withKey);
  await server.request("/SECRET");
  await ended(server, await submit(server, { problem }, withKey), withKey);
  await ended(server, await submit(server, { problem: runFault.problem }, withKey), withKey);
  const { headers } = await server.post("/v1/solve", fault.problem, withKey);

  const requestId = headers.get("x-request-id");
  const line = await server.logged({ requestId, level: "error" });
  expect(line.fault).toMatchObject({
    type: "TypeError",
    frames: expect.arrayContaining([expect.any(String)]),
  });
  await server.logged({ requestId, status: 500 });
  const everything = server.stdout + server.stderr + (await server.request("/metrics")).text;
  for (const secret of ["SECRET", "987654.321", fault.name, runFault.name])
    expect(everything).not.toContain(secret);
});
