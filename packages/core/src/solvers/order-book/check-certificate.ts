// Writes and checks the certificate of the order-book solver: a list of price curves, each with the region that it
// bounds. The regions must cover all plans, and the bound is then that of the weakest.
import { type Curve, curveSchema } from "../../model/curve.js";
import type { Issue } from "../../model/errors.js";
import { checkItems, grouped } from "../../model/issues.js";
import type { PackedProblem } from "../../model/packed.js";
import type { Certificate } from "../../model/solution.js";
import { curveBound, MOST_CURVES, mostPoints, type PriceCurve } from "./curves/bound.js";
import { Instance } from "./instance.js";
import { Options } from "./options.js";
import { ANY_TIME, type Region, type Span } from "./region.js";

/** Larger figures prove nothing, and sums of them could overflow. */
const LARGEST_FIGURE = 1e100;

const writeSpan = ({ from, to }: Span): NonNullable<Curve["stop"]> => ({
  from,
  to: Number.isFinite(to) ? to : null,
});

const readSpan = (span: Curve["stop"] | undefined): Span =>
  span ? { from: Math.max(0, span.from), to: span.to ?? Number.POSITIVE_INFINITY } : ANY_TIME;

export function writeCurve(
  { stop, window }: Region,
  { origin, step, before, after, jobBeforeStop }: PriceCurve,
): Curve {
  return {
    stop: stop && writeSpan(stop),
    ...(window && { windowStart: writeSpan(window.start), windowEnd: writeSpan(window.end) }),
    origin,
    step,
    before: Array.from(before),
    ...(after && { after: Array.from(after), jobBeforeStop }),
  };
}

function regionOf({ stop, windowStart, windowEnd }: Curve): Region {
  const window =
    windowStart || windowEnd ? { start: readSpan(windowStart), end: readSpan(windowEnd) } : undefined;
  return { stop: stop && readSpan(stop), window };
}

function curveFault(
  { origin, step, before, after = before, jobBeforeStop = 0, ...spans }: Curve,
  points: number,
): string | undefined {
  if (!(step > 0)) return "its step must be more than 0";
  if (before.length === 0 || after.length !== before.length)
    return "it needs at least one price, and as many after the stop as before";
  if (before.length > points)
    return `it has more than the ${grouped(points)} prices that a curve of this problem may have`;
  if ([before, after].some((prices) => prices.some((price, at) => at > 0 && price < prices[at - 1])))
    return "its prices must never fall";
  const { stop, windowStart, windowEnd } = spans;
  if ([stop, windowStart, windowEnd].some((span) => span && span.to !== null && span.to < span.from))
    return "one of its ranges ends before it starts";
  const figures = [
    origin,
    step,
    1 / step,
    jobBeforeStop,
    before[0],
    after[0],
    before[before.length - 1],
    after[after.length - 1],
    stop?.from,
    windowStart?.from,
    windowEnd?.from,
  ];
  return figures.some((figure = 0) => Math.abs(figure) > LARGEST_FIGURE)
    ? "its figures are too large to prove anything"
    : undefined;
}

export function certificateIssues(problem: PackedProblem, { curves = [] }: Certificate): Issue[] {
  const path = "certificate.curves";
  if (curves.length > MOST_CURVES) return [{ path, message: `must have at most ${MOST_CURVES} curves` }];
  const issues: Issue[] = [];
  checkItems(curves, path, curveSchema, () => false, issues);
  if (issues.length > 0) return issues;
  // A drawn curve has a few points to spare beyond the horizon.
  const points = mostPoints(new Instance(problem).before.modes.length) + 4;
  return curves.flatMap((curve, at) => {
    const fault = curveFault(curve, points);
    return fault ? [{ path: `${path}[${at}]`, message: `is no price curve: ${fault}` }] : [];
  });
}

/** The one box that two make together, if they lie side by side along one axis. */
function merged(one: readonly Span[], other: readonly Span[]): Span[] | undefined {
  const differing = one.flatMap((span, axis) =>
    span.from === other[axis].from && span.to === other[axis].to ? [] : [axis],
  );
  const [axis] = differing;
  if (differing.length !== 1 || one[axis].to !== other[axis].from) return undefined;
  return one.with(axis, { from: one[axis].from, to: other[axis].to });
}

/** Whether the regions, merged with their neighbours in the list, make up every start of the stop and every window. */
function coversAll(regions: readonly Region[]): boolean {
  const stack: Span[][] = [];
  for (const { stop, window } of regions) {
    let box = [stop ?? ANY_TIME, window?.start ?? ANY_TIME, window?.end ?? ANY_TIME];
    for (let union = stack.length > 0 && merged(stack[stack.length - 1], box); union; ) {
      box = union;
      stack.pop();
      union = stack.length > 0 && merged(stack[stack.length - 1], box);
    }
    stack.push(box);
  }
  return stack.some((box) => box.every(({ from, to }) => from === 0 && to === Number.POSITIVE_INFINITY));
}

/** The bound that the curves give. Where they leave some plans out, it is 0. */
export function certifiedBound(problem: PackedProblem, { curves = [] }: Certificate): number {
  const instance = new Instance(problem);
  if (instance.jobs.length === 0) return instance.frozenCost + problem.rates.makespan * instance.entry.time;
  const withStop = curves.filter(({ stop }) => stop !== null);
  const withoutStop = curves.filter(({ stop }) => stop === null);
  const needed = [...(instance.stops.mayOmit ? [withoutStop] : []), ...(instance.mayStop ? [withStop] : [])];
  if (!needed.every((group) => coversAll(group.map(regionOf)))) return 0;
  const bounds = needed.flat().map((curve) => {
    const { origin, step, before, after, jobBeforeStop = 0 } = curve;
    const prices = {
      origin,
      step,
      before: Float64Array.from(before),
      after: after && Float64Array.from(after),
      jobBeforeStop,
    };
    return curveBound(new Options(instance, regionOf(curve)), prices).bound;
  });
  return Math.max(0, Math.min(...bounds));
}
