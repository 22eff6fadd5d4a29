// Refusals of requests that never reach the app. Node and the adapter would send them without a problem body.
import { maxHeaderSize, type ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { RequestError } from "@hono/node-server";
import { ApiError, internalError } from "../errors.js";
import { PROBLEM_TYPE } from "./reply.js";

/** Closing on unread bytes resets the connection, so a client gets this long to finish writing and read the reply. */
const LINGER_MS = 1000;

function replyTo(error: ApiError): {
  status: number;
  title: string;
  headers: Record<string, string>;
  body: string;
} {
  const details = error.toProblemDetails();
  const body = JSON.stringify(details);
  const headers = {
    "content-type": PROBLEM_TYPE,
    "content-length": String(Buffer.byteLength(body)),
    "x-content-type-options": "nosniff",
    connection: "close",
  };
  return { status: details.status, title: details.title, headers, body };
}

export function explainClientError({ code }: NodeJS.ErrnoException): ApiError {
  switch (code) {
    case "ERR_HTTP_REQUEST_TIMEOUT":
      return new ApiError("REQUEST_TIMEOUT", "the request did not arrive in the time that the server allows");
    case "HPE_HEADER_OVERFLOW":
      return new ApiError(
        "HEADERS_TOO_LARGE",
        `the URL and the headers may have ${maxHeaderSize} bytes together`,
      );
    case "HPE_CHUNK_EXTENSIONS_OVERFLOW":
      return new ApiError("TOO_LARGE", "the extensions of a chunk are too long");
    case "ECONNRESET":
    case "HPE_INVALID_EOF_STATE":
      return new ApiError("DISCONNECTED", "the client closed the connection");
    default:
      return new ApiError("BAD_REQUEST", "the request is not valid HTTP");
  }
}

/** The error stays on the socket, where a route that is still reading the body finds it. */
export function refuseOnSocket(socket: Socket, error: ApiError): void {
  // The parser complains again about each later piece of a request that it has given up on.
  if (socket.writableEnded) return;
  if (!socket.writable || error.code === "DISCONNECTED") {
    socket.destroy();
    return;
  }
  const { status, title, headers, body } = replyTo(error);
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  socket.end(`HTTP/1.1 ${status} ${title}\r\n${lines.join("")}\r\n${body}`);
  // The rest of a late request could still arrive, and must not be served.
  if (error.code === "REQUEST_TIMEOUT") socket.destroy(error);
  else setTimeout(() => socket.destroy(error), LINGER_MS).unref();
}

export function refuseRequest(outgoing: ServerResponse, error: ApiError): void {
  const { status, headers, body } = replyTo(error);
  outgoing.writeHead(status, headers).end(body);
}

export function refuseUnreadableUrl(cause: unknown): Response {
  const unreadable = new ApiError("BAD_REQUEST", "the Host header and the path do not make a URL");
  const { status, headers, body } = replyTo(cause instanceof RequestError ? unreadable : internalError());
  return new Response(body, { status, headers });
}
