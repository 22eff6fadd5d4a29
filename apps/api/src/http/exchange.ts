import { setTimeout as sleep } from "node:timers/promises";
import { isApiError } from "../errors.js";
import type { Format } from "../formats.js";
import type { Output, RawBody, Task } from "../pool/task.js";
import type { Admission, Ticket } from "./admission.js";
import { checkBodyHead, readBody } from "./body.js";
import { type AppContext, onceClosed, type Services } from "./context.js";
import { outputReply } from "./reply.js";

/** One request, with the steps that routes are made of. It takes a place in the queue only if it needs one. */
export class Exchange {
  private ticket: Ticket | undefined;

  constructor(
    readonly c: AppContext,
    readonly services: Services,
    private readonly admission: Admission,
  ) {}

  /** The seconds that the client asked for, capped by the server. */
  timeLimit(asked = Number.POSITIVE_INFINITY): number {
    return Math.min(asked, this.services.config.timeLimit);
  }

  readBody(): Promise<RawBody> {
    const { config } = this.services;
    return readBody(this.c, checkBodyHead(this.c, config), config.bodyBytes, this.admit());
  }

  /** Has a thread do the task, unless the client leaves first. */
  async compute(task: Task): Promise<Output> {
    const ticket = this.admit();
    const { req, var: variables } = this.c;
    const output = await this.services.compute.run(task, {
      client: variables.caller.id,
      requestId: variables.requestId,
      signal: req.raw.signal,
    });
    ticket.hold(output.bytes.length);
    return output;
  }

  /** Takes room in the queue for a reply that must be built in memory. False if there is none. */
  tryReserve(bytes: number): boolean {
    try {
      this.admit().reserve(bytes);
      return true;
    } catch (error) {
      if (isApiError(error, "BUSY")) return false;
      throw error;
    }
  }

  /** Replies with the task's output, byte for byte. */
  async answer(task: Task, format?: Format): Promise<Response> {
    return outputReply(this.c, await this.compute(task), task.operation, format);
  }

  /** Runs a route. A reply keeps its place in the queue until it is sent, since it is in memory until then. */
  async serve(route: () => Response | Promise<Response>): Promise<Response> {
    try {
      const response = await route();
      if (this.ticket) this.releaseOnceSent(this.ticket);
      return response;
    } catch (error) {
      this.ticket?.release();
      const delay = isApiError(error, "BUSY") ? this.admission.refusalDelay() : 0;
      if (delay > 0) await sleep(Math.ceil(delay));
      throw error;
    }
  }

  private admit(): Ticket {
    this.ticket ??= this.admission.admit(this.c.var.caller.id);
    return this.ticket;
  }

  private releaseOnceSent(ticket: Ticket): void {
    const { env } = this.c;
    if (!env) {
      ticket.release();
      return;
    }
    const cutOff = setTimeout(() => env.incoming.socket.destroy(), this.services.config.transfer * 1000);
    onceClosed(env, () => {
      clearTimeout(cutOff);
      ticket.release();
    });
  }
}
