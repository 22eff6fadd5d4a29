import { Graph, type Room, STOP_NODE } from "./graph.js";

/** A rule that paths must keep, as a small automaton that reads their nodes. Every path starts in state 0. */
export interface Rule {
  readonly states: number;
  /** The state in which a path must reach the sink. */
  readonly finalState: number;
  /** The state after a node with this job and option, or -1 if the rule forbids the node there. */
  next(state: number, job: number, option: number): number;
}

/** Each of these jobs runs exactly once. The state has a bit for each that has run. */
export function runsOnce(jobs: readonly number[], jobCount: number): Rule {
  const bitOf = new Int32Array(jobCount + 1);
  for (const [at, job] of jobs.entries()) bitOf[job] = 1 << at;
  const states = 1 << jobs.length;
  return {
    states,
    finalState: states - 1,
    next: (state, job) => (state & bitOf[job] ? -1 : state | bitOf[job]),
  };
}

/**
 * From `fewest` to `most` jobs precede the stop. The state counts them, and the last state stands for "past the stop".
 */
export function limitsJobsBefore(fewest: number, most: number, jobCount: number, mayOmit: boolean): Rule {
  const settled = most + 1;
  const tooMany = most + 2;
  return {
    states: most + 3,
    finalState: settled,
    next(state, job, option) {
      if (option === STOP_NODE) return state >= fewest && state <= most ? settled : -1;
      if (option === SINK) return state === settled || mayOmit ? settled : -1;
      if (job === jobCount || state >= settled) return state;
      return state < most ? state + 1 : mayOmit ? tooMany : -1;
    },
  };
}

/** What a rule is shown as the option of the sink. */
const SINK = -3;

/**
 * The graph of the paths that keep a rule, with a copy of each node for each state in which it can be reached. It must
 * have been pruned under the same multipliers; its `toSink` then keeps hopeless copies from being made.
 *
 * @throws GraphFull
 */
export function split(graph: Graph, rule: Rule, multipliers: Float64Array, limit: number, room: Room): Graph {
  const { nodes, job, option, cost, toSink, firstArc, tail } = graph;
  const result = new Graph(room);
  const firstCopy = new Int32Array(nodes + 1);
  const stateOfCopy: number[] = [0];
  firstCopy[1] = 1 + result.addNode(job[0], option[0], 0, 0);

  // The arcs into one node's copies, linked in a list for each state.
  const lastOfState = new Int32Array(rule.states).fill(-1);
  const [tails, earlier, reached]: number[][] = [[], [], []];
  for (let node = 1; node < nodes; node++) {
    const net = cost[node] - multipliers[job[node]];
    const most = limit - net - toSink[node];
    const isSink = node === nodes - 1;
    let [count, states] = [0, 0];
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      for (let copy = firstCopy[tail[arc]]; copy < firstCopy[tail[arc] + 1]; copy++) {
        if (!(result.fromSource[copy] < most)) continue;
        const state = rule.next(stateOfCopy[copy], job[node], isSink ? SINK : option[node]);
        if (state < 0 || (isSink && state !== rule.finalState)) continue;
        if (lastOfState[state] < 0) reached[states++] = state;
        tails[count] = copy;
        earlier[count] = lastOfState[state];
        lastOfState[state] = count++;
      }
    }
    result.reserveArcs(count);
    for (let at = 0; at < states; at++) {
      let least = Number.POSITIVE_INFINITY;
      for (let entry = lastOfState[reached[at]]; entry >= 0; entry = earlier[entry]) {
        result.tail[result.arcs++] = tails[entry];
        least = Math.min(least, result.fromSource[tails[entry]]);
      }
      lastOfState[reached[at]] = -1;
      stateOfCopy[result.addNode(job[node], option[node], cost[node], least + net)] = reached[at];
    }
    firstCopy[node + 1] = result.nodes;
  }
  if (firstCopy[nodes] === firstCopy[nodes - 1]) result.nodes = 0;
  return result;
}
