import { compare, evaluate, maintenanceProfile, promiseCosts, sweep, WINDOW_KINDS } from "@duewindow/core";
import { CHROMIUM } from "@duewindow/testing/programs";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { comparisonReport, ganttSvg, profileReport, solutionReport, sweepReport } from "./index.js";
import { startBrowser } from "./testing/browser.js";
import {
  AWKWARD_NAMES,
  asSearched,
  asSolution,
  bookPlan,
  calendar,
  datedBook,
  longBook,
  longPlan,
  optionsOf,
  reportOf,
  scaled,
  shop,
  shopPlan,
  withNames,
} from "./testing/problems.js";

const options = optionsOf(shop);
const shopReport = () => solutionReport(asSolution(evaluate(shop, shopPlan), 100), options);
const longReport = (jobs, window) => {
  const long = longPlan(jobs, window);
  return solutionReport(long.solution, long.options);
};
const PAGES = {
  "a solution": () => reportOf(shop),
  "awkward names": () => reportOf(withNames(AWKWARD_NAMES)),
  "huge figures": () => reportOf(scaled(shop, 3.3333e10)),
  "300 jobs": () => longReport(300, "slack"),
  "100,000 jobs": () => longReport(100_000),
  "a dated order book": () =>
    solutionReport(asSearched(datedBook, bookPlan), {
      ...optionsOf(datedBook),
      promiseCosts: promiseCosts(datedBook, bookPlan, { effort: 0.1 }),
    }),
  "60 dated jobs over a new year": () => {
    const long = longBook("changeovers", 60, (problem) => ({
      ...problem,
      calendar: { ...calendar, start: "2027-12-01" },
    }));
    return solutionReport(long.solution, long.options);
  },
  "a comparison": () => comparisonReport(compare(shop, shopPlan), options),
  "a sweep": () =>
    sweepReport(sweep(shop, { tardiness: "1:5:1", window: "common,slack", earliness: "1,2" }), options),
  "a sweep of window kinds": () => sweepReport(sweep(shop, { window: [...WINDOW_KINDS] }), options),
  "a profile": () => profileReport(maintenanceProfile(shop), options),
};
const PHONE = { width: 360, height: 740 };
/** The printable width of A4 paper. */
const PAPER = { width: 688, height: 1000 };

/** Runs in the page: the chart labels that are cut off, or that lie on one another. */
function misplacedLabels() {
  return [...document.querySelectorAll("figure svg")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].map((text) => [
      text.textContent,
      text.getBoundingClientRect(),
    ]);
    const touch = (a, b) =>
      a !== b && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 3 && b.top < a.bottom - 3;
    const isCut = (box) =>
      box.left < frame.left - 1 || box.right > frame.right + 1 || box.bottom > frame.bottom + 1;
    return labels
      .filter(([, box]) => box.width > 0 && (isCut(box) || labels.some(([, other]) => touch(box, other))))
      .map(([text]) => text);
  });
}

const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;

describe.skipIf(CHROMIUM.isSkipped())("in Chromium", { timeout: 120_000 }, () => {
  let browser: Awaited<ReturnType<typeof startBrowser>>;
  beforeAll(async () => {
    browser = await startBrowser();
  }, 120_000);
  afterEach(() => browser?.tidy(), 120_000);
  afterAll(() => browser?.stop(), 120_000);

  it.each(Object.keys(PAGES))(
    "shows %s on a desk, a phone and paper, with no error or request",
    async (name) => {
      const { page, complaints, requests } = await browser.open(PAGES[name]());
      await page.locator(".desk .mark").last().hover({ force: true });
      await page.locator("#details").waitFor();
      for (const [viewport, media] of [
        [page.viewportSize(), "screen"],
        [PHONE, "screen"],
        [PAPER, "print"],
      ]) {
        await page.mouse.move(0, 0);
        await page.setViewportSize(viewport);
        await page.emulateMedia({ media });
        expect(await page.locator("figure svg:visible").count()).toBe(await page.locator("figure").count());
        expect(await page.evaluate(misplacedLabels)).toEqual([]);
        expect(await page.evaluate(overflow)).toBe(0);
      }
      expect({ complaints, requests }).toEqual({ complaints: [], requests: [] });
    },
  );

  it("keeps an order number on one line in a crowded list of missed promises", async () => {
    const jobs = Array.from({ length: 40 }, (_, at) => ({
      id: `PO-${41_000 + at}`,
      due: { end: 900_000 + 10_000 * at },
      modes: [{ time: at < 30 ? 33_333.3 : 10_000 }],
    }));
    const book = { calendar: { start: "2027-03-01", unit: "minute" }, rates: { tardiness: 1 }, jobs };
    const late = evaluate(book, { schedule: jobs.toReversed().map(({ id }) => ({ job: id })) });
    const report = solutionReport(asSolution(late, 0), {
      ...optionsOf(book),
      promiseCosts: promiseCosts(book, late, { effort: 0.01 }),
    });
    const { page } = await browser.open(report);
    const lines = await page
      .locator(".briefing td:first-child > span")
      .evaluateAll((names) => names.map((name) => name.getClientRects().length));
    expect(new Set(lines)).toEqual(new Set([1]));
  });

  it("gives a job's details on hover, and takes them away again", async () => {
    const { page } = await browser.open(shopReport());
    const details = page.locator("#details");
    await page.locator(".desk rect.late").hover();
    expect(await details.innerText()).toBe(
      "Drum\nPosition 4, mode rush\nFrom 14 to 19 (takes 5)\nDue 5 to 14\nLate by 5",
    );
    await page.locator("h1").hover();
    expect(await details.isVisible()).toBe(false);
  });

  it("gives the details on a tap, inside the screen", async () => {
    const { page } = await browser.open(shopReport(), { viewport: PHONE, hasTouch: true });
    await page.locator(".phone rect.late").evaluate((bar) => bar.scrollIntoView({ block: "end" }));
    await page.locator(".phone rect.late").tap();
    expect(await page.locator("#details").innerText()).toContain("Late by 5");
    const { x, y, width, height } = await page.locator("#details").boundingBox();
    expect(Math.min(x, y, PHONE.width - x - width, PHONE.height - y - height)).toBeGreaterThanOrEqual(0);
  });

  it("keeps the details as titles where scripts are off", async () => {
    const { page } = await browser.open(shopReport(), { javaScriptEnabled: false });
    expect(await page.locator(".desk .mark > title").last().textContent()).toContain("Late by 5");
  });

  it("shows markup in a name as text, in the details too", async () => {
    const [name] = AWKWARD_NAMES;
    const { page } = await browser.open(reportOf(withNames([name])));
    await page.locator(".desk rect.onTime, .desk rect.late").hover();
    expect(await page.locator("#details strong").textContent()).toBe(name);
    expect(await page.title()).toBe("Production plan");
    expect(await page.locator("script").count()).toBe(1);
  });

  it("has a policy that refuses any script, style or image but its own", async () => {
    const added = '<script>document.title="run"</script><style>h1{display:none}</style><img src="data:,">';
    const { page, complaints } = await browser.open(shopReport().replace("<main>", `${added}<main>`));
    expect(await page.title()).toBe("Production plan");
    expect(await page.locator("h1").isVisible()).toBe(true);
    expect(complaints.filter((text) => text.includes("Content Security Policy"))).toHaveLength(3);
  });

  it("prints a small plan on two pages", async () => {
    const { page } = await browser.open(reportOf(shop));
    const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(2);
  });

  it("opens the Gantt chart as a file of its own", async () => {
    const problem = withNames(AWKWARD_NAMES);
    const plan = evaluate(problem, { schedule: AWKWARD_NAMES.map((job) => ({ job })) });
    const { page, complaints, requests } = await browser.open(ganttSvg(plan, optionsOf(problem)));
    expect(
      await page.evaluate(() => [
        document.documentElement.localName,
        document.querySelectorAll(".mark").length,
      ]),
    ).toEqual(["svg", 6]);
    expect({ complaints, requests }).toEqual({ complaints: [], requests: [] });
  });
});
