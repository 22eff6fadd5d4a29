import { expect, test } from "vitest";
import { FairCompute } from "./fair-compute.js";
import { LONG_WORK_MS, Turns } from "./turns.js";

test("a free thread goes to the client with the least at work", () => {
  const turns = new Turns({ threads: 4, spareThreads: 0 });
  for (const client of ["b", "b", "a"]) turns.start(client, 0);
  expect(turns.next(["b", "a"], 0)).toBe("a");
});

test("a spare thread is only for a client with nothing at work, behind long work, and there are only so many", () => {
  const turns = new Turns({ threads: 1, spareThreads: 1 });
  turns.start("a", 0);
  expect(turns.next(["b"], LONG_WORK_MS - 1)).toBeUndefined();
  expect(turns.next(["a"], LONG_WORK_MS)).toBeUndefined();
  expect(turns.next(["a", "b"], LONG_WORK_MS)).toBe("b");
  turns.start("b", LONG_WORK_MS);
  expect(turns.next(["c"], 10 * LONG_WORK_MS)).toBeUndefined();
});

test("clients take turns, however many requests one has sent first", async () => {
  const served: string[] = [];
  const pool = { run: async (_, { client }) => void served.push(client) };
  const compute = new FairCompute(pool, { threads: 1, spareThreads: 0, patience: 60 });
  await Promise.all([..."aaaabb"].map((client) => compute.run({}, { client })));
  expect(served.join("")).toBe("ababaa");
});

test("a request whose turn does not come in time is refused as busy", async () => {
  const compute = new FairCompute(
    { run: () => new Promise(() => {}) },
    { threads: 1, spareThreads: 0, patience: 0.01 },
  );
  compute.run({});
  await expect(compute.run({})).rejects.toMatchObject({ code: "BUSY" });
});
