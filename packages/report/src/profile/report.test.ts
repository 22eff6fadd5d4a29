import { maintenanceProfile } from "@duewindow/core";
import { expect, it } from "vitest";
import { profileReport } from "../index.js";
import { optionsOf, shop } from "../testing/problems.js";
import { BROKEN, find, read, rowsOf, rulerOf, sectionOf, textsOf } from "../testing/reading.js";

const choice = (jobsBefore, cost, status = "optimal") => ({ jobsBefore, cost, status });
const positions = [choice(0, 130), choice(2, 100), choice(3, 110), choice(6, 150)];
const base = { best: positions[1], noStop: choice(null, 125), positions, sampled: false };
const sourceOf = (changes) => profileReport({ ...base, ...changes }, optionsOf(shop));
const pageOf = (changes = {}) => read(sourceOf(changes));

it("says where to stop, and what the other choices cost", () => {
  expect(textsOf(pageOf(), "li")).toEqual([
    "Stop for maintenance after 2 jobs.",
    "Not stopping costs 25 (25.0%) more.",
    "The cheapest other position, after 3 jobs, costs 10 (10.0%) more.",
    "The most costly, after 6 jobs, costs 50 (50.0%) more.",
  ]);
  expect(rowsOf(sectionOf(pageOf(), "The choices")).slice(0, 3)).toEqual([
    ["No stop", "125", "+25", "Yes"],
    ["Before the first job", "130", "+30", "Yes"],
    ["After 2 jobs", "100", "best", "Yes"],
  ]);
});

it("draws each position at its cost, and rings the best", () => {
  const [svg] = find(pageOf(), "svg");
  const ruler = rulerOf(svg);
  const points = [...find(svg, "path", "curve")[0].attributes.d.matchAll(/[ML]([\d.]+) ([\d.]+)/g)];
  const [lowest, highest] = [points[1][2], points[3][2]];
  expect(points.map(([, x]) => Math.abs(Math.round(ruler(x))))).toEqual([0, 2, 3, 6]);
  expect(points.map(([, , y]) => Math.round(100 + (50 * (y - lowest)) / (highest - lowest)))).toEqual([
    130, 100, 110, 150,
  ]);
  expect(Number(highest)).toBeLessThan(Number(lowest));
  expect(find(svg, "circle").at(-1).attributes).toMatchObject({ cx: points[1][1], cy: lowest });
});

it("advises no stop where none pays, and says when one is demanded", () => {
  const noStop = choice(null, 100);
  expect(textsOf(pageOf({ best: noStop, noStop }), "li").slice(0, 2)).toEqual([
    "Do not stop for maintenance.",
    "The cheapest stop, after 2 jobs, costs the same.",
  ]);
  expect(textsOf(pageOf({ noStop: null }), "li")).toContain("The constraints demand a stop.");
});

it("speaks only of the positions tried in a sample", () => {
  const page = pageOf({ sampled: true });
  expect(page.text).toContain("The cheapest other position tried");
  expect(textsOf(page, "figcaption")[0]).toContain("a sample of 4 positions");
});

it("marks what was not proved", () => {
  const page = pageOf({ positions: positions.with(2, choice(3, 110, "feasible")) });
  expect(textsOf(page, "p", "verdict")[0]).toContain("For 1 other choice the search ended early");
  expect(textsOf(page, "title")).toContain("Stop after 3 jobs\nWith a stop: 110 (not proved)");
  expect(textsOf(pageOf({ best: choice(2, 100, "feasible") }), "p", "doubt")).toHaveLength(1);
});

it("has no chart for a problem that allows no stop", () => {
  const page = pageOf(maintenanceProfile({ ...shop, maintenance: undefined }));
  expect(textsOf(page, "li")).toContain("This problem allows no stop.");
  expect(find(page, "figure")).toEqual([]);
});

it("keeps the best of 10,000 positions in a short table", () => {
  const many = Array.from({ length: 10_000 }, (_, at) => choice(at, 1e6 + (at - 4321) ** 2));
  const source = sourceOf({ positions: many, best: many[4321], noStop: null });
  expect(source.length).toBeLessThan(1_000_000);
  expect(source).not.toMatch(BROKEN);
  expect(textsOf(read(source), "tr", "chosen")[0]).toContain("After 4,321 jobs");
}, 60_000);
