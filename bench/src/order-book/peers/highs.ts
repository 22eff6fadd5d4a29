// The two usual mixed-integer models of one machine, on HiGHS. Neither is the better one on every book, so both run.
import highsModule from "highs";
import { horizonOf, type Peer, type PeerJob } from "./peer.js";

type Highs = Awaited<ReturnType<typeof highsModule.default>>;

/** A model in LP format, with the way in for the starting plan and the way out for the answer. */
interface Model {
  readonly objective: string[];
  readonly rows: string[];
  readonly presolve: "on" | "off";
  /** Each binary variable's value in the starting plan. */
  readonly binaries: Map<string, boolean>;
  /** Each job's end and mode, from the variables' values. */
  decode(read: (name: string) => number): { end: number; mode: number }[];
}

const sum = (terms: string[]): string => terms.join("\n + ");

/**
 * A binary for each job, mode and end time. The machine is one unit of flow through time, which has the same tight
 * relaxation as a capacity row for each time, with far fewer entries.
 */
function timeIndexed(jobs: readonly PeerJob[]): Model {
  const horizon = horizonOf(jobs);
  let firstEnd = 0;
  const runs = jobs.map(({ modes, release, due, rate, firstMode }, job) => {
    firstEnd = Math.max(firstEnd, release) + modes[firstMode].time;
    return modes.flatMap(({ time, cost }, mode) =>
      Array.from({ length: horizon - release - time + 1 }, (_, delay) => {
        const [start, end] = [release + delay, release + delay + time];
        const isFirst = mode === firstMode && end === firstEnd;
        return {
          name: `x${job}_${mode}_${end}`,
          mode,
          start,
          end,
          isFirst,
          cost: cost + rate * Math.max(0, end - due),
        };
      }),
    );
  });
  const balance = Array.from({ length: horizon }, (_, at) =>
    at > 0 ? `idle${at} - idle${at - 1}` : "idle0",
  );
  for (const { name, start, end } of runs.flat()) {
    balance[start] += `\n + ${name}`;
    if (end < horizon) balance[end] += `\n - ${name}`;
  }
  return {
    objective: runs.flat().map(({ cost, name }) => `${cost} ${name}`),
    rows: [
      ...runs.map((own) => `${sum(own.map(({ name }) => name))} = 1`),
      ...balance.map((flow, at) => `${flow} = ${at === 0 ? 1 : 0}`),
    ],
    // Probing this many binaries would use up the whole time.
    presolve: "off",
    binaries: new Map(runs.flat().map(({ name, isFirst }) => [name, isFirst])),
    decode: (read) => runs.flatMap((own) => own.filter(({ name }) => read(name) > 0.5)),
  };
}

/** A binary for each pair of jobs says which runs first. Its relaxation is weak, but it is small and quick to branch on. */
function disjunctive(jobs: readonly PeerJob[]): Model {
  const horizon = horizonOf(jobs);
  const shortest = jobs.map(({ modes }) => Math.min(...modes.map(({ time }) => time)));
  const binaries = new Map<string, boolean>();
  const rows = jobs.flatMap(({ modes, release, due, firstMode }, job) => {
    for (const mode of modes.keys()) binaries.set(`mode${job}_${mode}`, mode === firstMode);
    const own = [
      `${sum(modes.map((_, mode) => `mode${job}_${mode}`))} = 1`,
      `${sum(modes.map(({ time }, mode) => `${time} mode${job}_${mode}`))} + start${job} - end${job} = 0`,
      `start${job} >= ${release}`,
      `end${job} <= ${horizon}`,
      `end${job} - late${job} <= ${due}`,
    ];
    for (let other = 0; other < job; other++) {
      const follows = `follows${job}_${other}`;
      binaries.set(follows, true);
      own.push(
        `end${other} - start${job} + ${horizon} ${follows} <= ${horizon}`,
        `end${job} - start${other} - ${horizon} ${follows} <= 0`,
      );
    }
    // A job also starts after all the work before it. The rows above imply that, but their relaxation does not.
    const work = shortest.map((time, other) =>
      other < job ? `- ${time} follows${job}_${other}` : `+ ${time} follows${other}_${job}`,
    );
    const later = shortest.slice(job + 1).reduce((total, time) => total + time, 0);
    return [...own, `start${job} ${work.toSpliced(job, 1).join("\n ")} >= ${later}`];
  });
  return {
    objective: jobs.flatMap(({ modes, rate }, job) => [
      `${rate} late${job}`,
      ...modes.map(({ cost }, mode) => `${cost} mode${job}_${mode}`),
    ]),
    rows,
    presolve: "on",
    binaries,
    decode: (read) =>
      jobs.map(({ modes }, job) => ({
        end: read(`end${job}`),
        mode: modes.findIndex((_, mode) => read(`mode${job}_${mode}`) > 0.5),
      })),
  };
}

function peerOf(highs: Highs, modelOf: (jobs: readonly PeerJob[]) => Model): Peer {
  return (jobs, seconds) => {
    const { objective, rows, presolve, binaries, decode } = modelOf(jobs);
    const constraints = rows.map((row, at) => ` row${at}: ${row}`);
    const sections = [
      ["Minimize", sum(objective)],
      ["Subject To"],
      constraints,
      ["Binaries"],
      [...binaries.keys()],
    ];
    return highs.withModel({ format: "lp", data: `${sections.flat().join("\n")}\nEnd` }, (model) => {
      // Building and reading the model are not held against the peer: its time starts with the run.
      model.options.set({ output_flag: false, presolve, mip_rel_gap: 0, time_limit: seconds });
      model.setSolution({
        indices: [...binaries.keys()].map((name) => model.getColByName(name)),
        values: [...binaries.values()].map(Number),
      });
      const { modelStatus } = model.run();
      const cost = model.getObjectiveValue();
      if (!Number.isFinite(cost)) return undefined;
      const { colValue } = model.getSolution();
      const schedule = decode((name) => colValue[model.getColByName(name)])
        .map(({ end, mode }, job) => ({ end, job: jobs[job].id, mode: jobs[job].modes[mode].id }))
        .sort((a, b) => a.end - b.end);
      // Costs are whole, and HiGHS states them with rounding errors.
      return {
        plan: { schedule },
        cost: Math.round(cost),
        isProved: modelStatus === highs.constants.modelStatus.optimal,
      };
    });
  };
}

export async function highsPeers(): Promise<Record<string, Peer>> {
  // Its types describe the CommonJS build, where the loader is one level further in.
  const highs = await (highsModule as unknown as typeof highsModule.default)();
  return {
    "HiGHS, time-indexed": peerOf(highs, timeIndexed),
    "HiGHS, disjunctive": peerOf(highs, disjunctive),
  };
}
