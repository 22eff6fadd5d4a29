import { EventEmitter, once } from "node:events";
import { createServer, type Server, type ServerResponse } from "node:http";
import { type AddressInfo, Server as NetServer, type Socket } from "node:net";
import { finished } from "node:stream";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Hono } from "hono";
import type { Config } from "../config.js";
import { ApiError, StartupError } from "../errors.js";
import { type AppEnv, onceClosed } from "./context.js";
import { explainClientError, refuseOnSocket, refuseRequest, refuseUnreadableUrl } from "./early-refusals.js";

/** Longer than the minute for which load balancers commonly keep an idle connection. */
const KEEP_ALIVE_MS = 65_000;

/** A burst of new connections past this length is dropped unanswered, and retried only seconds later. */
const BACKLOG = 4096;

/** `variable` is the setting that holds the port. */
const listenFaults = (variable: string): Record<string, string> => ({
  EADDRINUSE: `the port is in use; set ${variable} to another`,
  EACCES: `this user may not use that port; set ${variable} to another`,
  EADDRNOTAVAIL: "HOST is not an address of this machine",
  ENOTFOUND: "HOST is not a known name",
});

/**
 * Sends a refusal at once, but ends it only when the client has finished sending. Closing any sooner resets
 * the connection, and a client that reads only after it has written would never see the reply.
 */
async function refuseWhileDiscarding(
  refusal: Response,
  { incoming, outgoing }: HttpBindings,
): Promise<Response> {
  const { status, headers } = refusal;
  const body = new Uint8Array(await refusal.arrayBuffer());
  outgoing.writeHead(status, { ...Object.fromEntries(headers), "content-length": body.length });
  outgoing.write(body);
  finished(incoming.resume(), () => outgoing.end());
  return RESPONSE_ALREADY_SENT;
}

/** The app on a socket. */
export class HttpServer {
  private readonly server: Server;
  private readonly unsent = new Set<ServerResponse>();
  private readonly events = new EventEmitter();
  private draining = false;

  constructor(
    app: Hono<AppEnv>,
    private readonly config: Config,
  ) {
    const uninvited = new WeakSet<ServerResponse>();
    const respond = async (request: Request, bindings: HttpBindings): Promise<Response> => {
      this.track(bindings);
      const { outgoing } = bindings;
      const inviteBody = uninvited.has(outgoing) ? () => outgoing.writeContinue() : undefined;
      const response = await app.fetch(request, { ...bindings, inviteBody });
      if (this.draining) outgoing.setHeader("connection", "close");
      if (response.ok || bindings.incoming.complete) return response;
      return refuseWhileDiscarding(response, bindings);
    };
    const listener = getRequestListener((request, bindings) => respond(request, bindings as HttpBindings), {
      // The adapter's own clean-up would cut a refused upload off after half a second.
      autoCleanupIncoming: false,
      // HTTP/1.0 needs no Host, and the health checks of load balancers send none.
      hostname: "localhost",
      errorHandler: refuseUnreadableUrl,
    });
    this.server = createServer(
      {
        keepAliveTimeout: KEEP_ALIVE_MS,
        requestTimeout: Math.ceil(config.transfer * 1000),
        connectionsCheckingInterval: 1000,
        // Node's own refusal has no body.
        requireHostHeader: false,
      },
      (incoming, outgoing) => {
        if (incoming.headers.host !== undefined || incoming.httpVersion !== "1.1")
          listener(incoming, outgoing);
        else refuseRequest(outgoing, new ApiError("BAD_REQUEST", "HTTP/1.1 needs a Host header"));
      },
    );
    this.server.on("checkExpectation", (_, outgoing) =>
      refuseRequest(outgoing, new ApiError("EXPECTATION_FAILED", "Expect may only be 100-continue")),
    );
    this.server.on("clientError", (error, socket: Socket) => {
      const isReplying = [...this.unsent].some((reply) => reply.socket === socket && reply.headersSent);
      if (isReplying) socket.destroy();
      else refuseOnSocket(socket, explainClientError(error));
    });
    // Left to itself, Node would invite a body that the app is about to refuse.
    this.server.on("checkContinue", (incoming, outgoing) => {
      uninvited.add(outgoing);
      this.server.emit("request", incoming, outgoing);
    });
    // Each pipelined request listens for the end of the one socket.
    this.server.on("connection", (socket) => socket.setMaxListeners(0));
  }

  /** Resolves to the URL that it listens on. `portVariable` is named in a failure. */
  async listen(portVariable: string): Promise<string> {
    const { host, port } = this.config;
    try {
      await once(this.server.listen(port, host, BACKLOG), "listening");
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      throw new StartupError(`cannot listen on ${host}:${port}: ${listenFaults(portVariable)[code] ?? code}`);
    }
    const bound = this.server.address() as AddressInfo;
    return `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
  }

  /** Takes no more connections, and resolves when every reply has been sent. */
  async drain(): Promise<void> {
    this.draining = true;
    // http's own close() would also cut off a large reply that has been handed over but is not yet sent.
    NetServer.prototype.close.call(this.server);
    if (this.unsent.size > 0) await once(this.events, "idle");
    this.server.closeAllConnections();
  }

  private track(bindings: HttpBindings): void {
    this.unsent.add(bindings.outgoing);
    onceClosed(bindings, () => {
      this.unsent.delete(bindings.outgoing);
      if (this.unsent.size === 0) this.events.emit("idle");
    });
  }
}
