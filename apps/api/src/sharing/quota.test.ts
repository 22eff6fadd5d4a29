import { expect, test } from "vitest";
import { Quota } from "./quota.js";

function takeAll(quota: Quota, client: string) {
  let taken = 0;
  for (; quota.allows(client, 1); taken++) quota.add(client, 1);
  return taken;
}

test.each([
  [12, ["a"], [12]],
  [12, ["a", "b"], [9, 3]],
  [12, ["a", "b", "c"], [8, 2, 2]],
  [2, ["a", "b"], [1, 1]],
  [1, ["a", "b"], [1, 1]],
])("of %i, the clients %j get %j when each takes all that it can", (limit, clients, shares) => {
  const quota = new Quota(limit, clients);
  expect(clients.map((client) => takeAll(quota, client))).toEqual(shares);
});

test("one item may fill the limit, and the others still have their reserve", () => {
  const quota = new Quota(100, ["a", "b"]);
  expect([quota.allows("a", 100), quota.allows("a", 101)]).toEqual([true, false]);
  quota.add("a", 90);
  expect([quota.allows("a", 1), quota.allows("a", 100, 90)]).toEqual([false, true]);
  expect([quota.allows("b", 25), quota.allows("b", 26)]).toEqual([true, false]);
});
