// The names in Redis. They are part of the stored format.
import { ANYONE } from "../../config/clients.js";

export const PREFIX = "duewindow";

/** A hash with a run's fields. Beside it, `:room` holds the memory that its result will need. */
export const runKeyOf = (run: string): string => `${PREFIX}:run:${run}`;

/** Before an owner: a sorted set of its runs' list keys. */
export const LIST_PREFIX = `${PREFIX}:runs:`;

/** The hashes that account for the store, which every script on runs is given in this order. */
export const LEDGER_KEYS = [
  // The bytes that each run counts for, and their `total`. Format 1 kept only this one.
  `${PREFIX}:sizes`,
  // Each run's owner, list key and alias, which must be known after the run has expired.
  `${PREFIX}:labels`,
  // Each owner's runs and bytes.
  `${PREFIX}:usage`,
  // The run that each alias stands for.
  `${PREFIX}:aliases`,
];

/** A set of the owners that may have parts in their queues. */
export const OWNERS_KEY = `${PREFIX}:owners`;

/** A sorted set of the workers, by the time at which each counts as dead. */
export const WORKERS_KEY = `${PREFIX}:workers`;

export const PROBE_KEY = `${PREFIX}:probe`;

/** Format 1 had only this queue, for every owner. */
export const COMMON_QUEUE = "parts";

export const queueNameOf = (owner: string): string =>
  owner === ANYONE ? COMMON_QUEUE : `${COMMON_QUEUE}-${owner}`;
