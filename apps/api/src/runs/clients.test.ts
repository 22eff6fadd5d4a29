import { afterEach, describe, expect, test } from "vitest";
import { largeProblem, PROBLEM } from "../testing/problems.js";
import { bearer, expectRefusal, pathsOf, sharedServer } from "../testing/server.js";
import { runTrap } from "../testing/traps.js";
import { cancel, ended, submit } from "./testing/client.js";
import { describeBackends } from "./testing/redis.js";

const problem = PROBLEM;
const [sales, salesNext, shop] = [bearer("sales-old"), bearer("sales-new"), bearer("shop")];

const withKey = (key: string, { headers } = sales) => ({ headers: { ...headers, "idempotency-key": key } });

describeBackends("two clients", (onBackend) => {
  const server = sharedServer(() =>
    onBackend({
      CLIENT_KEYS: "sales=sales-old,sales=sales-new",
      API_KEYS: "shop",
      RUN_LIMIT: 8,
      RUN_LIMIT_MB: 1,
    }),
  );
  const list = async (query = "", client = sales) => (await server.request(`/v1/runs${query}`, client)).body;
  const pathsIn = ({ runs }) => runs.map(({ id }) => `/v1/runs/${id}`);
  const discard = (path: string, client = sales) => cancel(server, `${path}?discard=true`, client);

  afterEach(async () => {
    for (const client of [sales, shop]) {
      for (const path of pathsIn(await list("", client))) await discard(path, client);
    }
  });

  test("a run is visible to each key of its client, and to no other", async () => {
    const path = await submit(server, { problem }, sales);
    const unknown = await server.request("/v1/runs/3f2b8c1e-5d47-4a09-9c63-7e1a0b9d2f54", sales);
    expectRefusal(unknown, 404, "NOT_FOUND");
    expect((await server.request(path, shop)).body).toEqual(unknown.body);
    expect((await cancel(server, path, shop)).body).toEqual(unknown.body);
    expect((await discard(path, shop)).body).toEqual(unknown.body);
    expect(await list("", shop)).toEqual({ runs: [] });
    expect((await ended(server, path, salesNext)).state).toBe("done");
  });

  test("one client's long sweep does not hold up the other's run", async () => {
    const held = runTrap("hold");
    const long = await submit(server, { problem: held.problem, vary: { tardiness: "1:40:1" } }, sales);
    await held.sprung();
    expect((await ended(server, await submit(server, { problem }, shop), shop)).state).toBe("done");
    expect(held.visitors()).toHaveLength(1);
    expect((await server.request(long, sales)).body.state).toBe("running");
  });

  test("one client cannot fill the store's places", async () => {
    for (let run = 0; run < 6; run++) await submit(server, { problem }, sales);
    expectRefusal(await server.post("/v1/runs", { problem }, salesNext), 503, "BUSY");
    for (let run = 0; run < 2; run++) await submit(server, { problem }, shop);
    expectRefusal(await server.post("/v1/runs", { problem }, shop), 503, "BUSY");
    expect([await server.metric("run_store_runs"), await server.metric("run_store_limit_runs")]).toEqual([
      8, 8,
    ]);
  });

  test("nor its bytes, and discarding a run makes room", async () => {
    expectRefusal(await server.post("/v1/runs", { problem: largeProblem(3000) }, sales), 413, "TOO_LARGE");
    const large = { problem: { ...runTrap("hold").problem, ...largeProblem(1900) } };
    const path = await submit(server, large, sales);
    expect(await server.metric("run_store_bytes")).toBeGreaterThan(0.85 * 2 ** 20);
    expectRefusal(await server.post("/v1/runs", { problem }, sales), 503, "BUSY");
    await submit(server, { problem: largeProblem(450) }, shop);

    expect((await discard(path)).body.state).toBe("cancelled");
    expectRefusal(await server.request(path, sales), 404, "NOT_FOUND");
    await submit(server, { problem }, sales);
  });

  describe("GET /v1/runs", () => {
    test("pages from the newest back, and runs that come or go meanwhile move no other", async () => {
      const paths: string[] = [];
      while (paths.length < 5) {
        paths.unshift(await submit(server, { problem }, sales));
        await ended(server, paths[0], sales);
      }
      const first = await list("?limit=2");
      expect(pathsIn(first)).toEqual(paths.slice(0, 2));
      expect(first.runs[0]).toEqual((await server.request(`${paths[0]}?result=false`, sales)).body);

      await discard(paths[1]);
      await submit(server, { problem }, sales);
      const second = await list(`?limit=2&cursor=${first.next}`, salesNext);
      const third = await list(`?limit=1&cursor=${second.next}`);
      expect([...pathsIn(second), ...pathsIn(third)]).toEqual(paths.slice(2));
      expect(third.next).toBeUndefined();
    });

    test("filters by state", async () => {
      const held = runTrap("hold");
      const running = await submit(server, { problem: held.problem }, sales);
      await held.sprung();
      const queued = await submit(server, { problem }, sales);
      expect(pathsIn(await list("?state=running&limit=1"))).toEqual([running]);
      expect(await list("?state=queued&limit=1")).toEqual({
        runs: [(await server.request(queued, sales)).body],
      });
      expect([await server.metric("run_parts_waiting"), await server.metric("run_parts_active")]).toEqual([
        1, 1,
      ]);
    });

    test.each(["limit=0", "limit=501", "cursor=17", "state=lost", "page=2"])("refuses %s", async (query) => {
      const issues = expectRefusal(await server.request(`/v1/runs?${query}`, sales), 422, "INVALID_INPUT");
      expect(pathsOf(issues)).toEqual([query.split("=")[0]]);
    });
  });

  describe("Idempotency-Key", () => {
    test("repeats give the first run, at once or later, by any of the client's keys, and in a full store", async () => {
      const replies = await Promise.all(
        [1, 2, 3].map(() => server.post("/v1/runs", { problem }, withKey("order 17"))),
      );
      const path = replies[0].headers.get("location") ?? "";
      await ended(server, path, sales);
      expect(pathsIn(await list())).toEqual([path]);
      for (let run = 0; run < 5; run++) await submit(server, { problem }, sales);
      replies.push(await server.post("/v1/runs", { problem }, withKey('"order 17"', salesNext)));

      expect(replies.map(({ status, headers }) => [status, headers.get("location")])).toEqual(
        Array(4).fill([202, path]),
      );
      expect(replies.filter(({ headers }) => headers.get("idempotent-replayed") === "true")).toHaveLength(3);
      expect(replies[3].body.state).toBe("done");
    });

    test("belongs to one client and one body, until its run is gone", async () => {
      const path = await submit(server, { problem }, withKey("k"));
      expect(await submit(server, { problem }, withKey("k", shop))).not.toBe(path);
      const other = { problem, options: { certificate: true } };
      const issues = expectRefusal(await server.post("/v1/runs", other, withKey("k")), 422, "INVALID_INPUT");
      expect(pathsOf(issues)).toEqual(["Idempotency-Key"]);
      await discard(path);
      expect(await submit(server, other, withKey("k"))).not.toBe(path);
    });

    test("may be neither empty nor endless", async () => {
      for (const key of ["", "k".repeat(256)]) {
        expectRefusal(await server.post("/v1/runs", { problem }, withKey(key)), 422, "INVALID_INPUT");
      }
    });
  });
});
