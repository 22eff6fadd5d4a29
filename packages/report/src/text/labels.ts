import type { CostPart } from "@duewindow/core";

/** What people call each part of a cost. */
export const COST_LABELS: Readonly<Record<CostPart | "total", string>> = {
  earliness: "Earliness",
  tardiness: "Tardiness",
  windowStart: "Window start",
  windowSize: "Window size",
  processing: "Processing",
  maintenance: "Maintenance",
  flowTime: "Flow time",
  makespan: "Makespan",
  total: "Total",
};
