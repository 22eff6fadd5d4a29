import { Counter, Gauge, Histogram, Registry } from "prom-client";

const SECONDS_BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 30, 60, 120];

/** What /metrics reports. Each service has a registry of its own. */
export class Metrics {
  readonly registry = new Registry();

  readonly requests = this.counter("http_requests_total", "Requests answered", ["method", "route", "status"]);

  readonly requestSeconds = new Histogram({
    name: "duewindow_http_request_duration_seconds",
    help: "Time from the start of a request to the start of its reply",
    labelNames: ["route"],
    buckets: SECONDS_BUCKETS,
    registers: [this.registry],
  });

  readonly workersLost = this.counter("workers_lost_total", "Threads ended in mid-task", ["pool", "reason"]);

  readonly runs = this.counter("runs_total", "Runs that this process queued or ended", ["state"]);

  /** Adds a gauge that is read at each scrape. */
  watch(name: string, help: string, read: () => number | Promise<number>): void {
    const gauge: Gauge = new Gauge({
      name: `duewindow_${name}`,
      help,
      registers: [this.registry],
      collect: async () => gauge.set(await read()),
    });
  }

  private counter<Label extends string>(name: string, help: string, labelNames: Label[]): Counter<Label> {
    return new Counter({ name: `duewindow_${name}`, help, labelNames, registers: [this.registry] });
  }
}
