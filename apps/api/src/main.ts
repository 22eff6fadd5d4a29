#!/usr/bin/env node
import { describeVariables, type Role, readConfig } from "./config.js";
import { StartupError } from "./errors.js";
import { createLog, flushLog } from "./log.js";
import { VERSION } from "./version.js";

const EXIT_BAD_USAGE = 2;

/** npm passes on a signal that the terminal has also sent, so a repeat this soon is the same request. */
const ECHO_MS = 1000;

const HELP = `Usage: duewindow-api [worker]

Serves the duewindow scheduler over HTTP. Open /docs for the routes.

Commands:
  worker         work on the runs in DUEWINDOW_REDIS_URL, and serve only health and metrics

Options:
  -h, --help     show this help
  -V, --version  show the version

Environment (default):
${describeVariables()}

Examples:
  PORT=8080 duewindow-api
  curl localhost:8080/v1/solve -H 'Content-Type: application/json' --data-binary @problem.json
  DUEWINDOW_REDIS_URL=redis://localhost:6379 duewindow-api worker`;

function roleOf(args: readonly string[]): Role {
  const role = args[0] === "worker" ? "worker" : "server";
  const extra = args[role === "worker" ? 1 : 0];
  if (extra === undefined) return role;
  throw new StartupError(
    `unknown argument ${JSON.stringify(extra)}; settings come from the environment, see --help`,
  );
}

/** Resolves at the first signal to stop. A later one ends the process at once. */
function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    let firstAt: number | undefined;
    const hear = (signal: NodeJS.Signals): void => {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MS) process.exit(1);
      resolve(signal);
    };
    process.on("SIGTERM", hear).on("SIGINT", hear);
  });
}

async function serve(role: Role): Promise<never> {
  const config = readConfig(role);
  const log = createLog(config.logLevel);
  for (const warning of config.warnings) log.warn(warning);
  const stopped = stopSignal();
  // Loaded only now, so that help and a bad setting are shown at once.
  const { startService } = await import("./service.js");
  const drain = await startService(role, config, log);

  const signal = await stopped;
  const drained = drain();
  log.info({ signal }, "draining");
  await drained;
  log.info("stopped");
  await flushLog();
  process.exit(0);
}

const args = process.argv.slice(2);
try {
  if (args.includes("--help") || args.includes("-h")) console.log(HELP);
  else if (args.includes("--version") || args.includes("-V")) console.log(VERSION);
  else await serve(roleOf(args));
} catch (error) {
  if (!(error instanceof StartupError)) throw error;
  console.error(error.message.replace(/^/gm, "duewindow-api: "));
  process.exit(EXIT_BAD_USAGE);
}
