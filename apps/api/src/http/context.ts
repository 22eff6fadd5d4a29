import type { HttpBindings } from "@hono/node-server";
import type { Context } from "hono";
import type { Logger } from "pino";
import type { Config } from "../config.js";
import type { ApiCode } from "../errors.js";
import type { Metrics } from "../metrics.js";
import type { Compute } from "../pool/task.js";
import type { Caller, Runs } from "../runs/runs.js";

/** Everything that the app needs from outside itself. */
export interface Services {
  config: Config;
  log: Logger;
  metrics: Metrics;
  compute: Compute;
  runs: Runs;
}

interface Bindings extends HttpBindings {
  /** Set when the client sent `Expect: 100-continue`, and holds its body back until this is called. */
  inviteBody?: () => void;
}

export interface AppEnv {
  /** Absent when the app is called without a socket. */
  Bindings: Bindings | undefined;
  Variables: {
    requestId: string;
    /** The route's pattern. The path itself is the client's text, so it stays out of logs and metrics. */
    route?: string;
    caller: Caller;
    errorCode?: ApiCode;
  };
}

export type AppContext = Context<AppEnv>;

/** Calls back once the reply has been sent, or never will be. */
export function onceClosed({ incoming: { socket }, outgoing }: HttpBindings, callback: () => void): void {
  if (socket.destroyed) {
    callback();
    return;
  }
  const closed = (): void => {
    outgoing.off("close", closed);
    socket.off("close", closed);
    callback();
  };
  outgoing.on("close", closed);
  // A pipelined reply that is still waiting its turn has no event of its own.
  socket.on("close", closed);
}
