import { STATUS_CODES } from "node:http";
import { type ErrorCode, type Issue, issueSchema } from "@duewindow/core";
import * as z from "zod";

interface ErrorInfo {
  status: number;
  meaning: string;
}

const CORE_ERRORS = {
  INVALID_INPUT: { status: 422, meaning: "the body or the query breaks a rule" },
  INFEASIBLE: { status: 422, meaning: "the problem's constraints conflict" },
  TOO_LARGE: { status: 413, meaning: "the input is past a stated limit" },
  INTERNAL: { status: 500, meaning: "a fault of the service, such as a crashed worker" },
} satisfies Record<ErrorCode, ErrorInfo>;

/** Every reason for which a request fails: core's codes, and those that only HTTP has. */
export const ERRORS = {
  ...CORE_ERRORS,
  BAD_REQUEST: { status: 400, meaning: "the request is not valid HTTP" },
  MALFORMED_JSON: { status: 400, meaning: "the body is not JSON" },
  UNAUTHORIZED: { status: 401, meaning: "the bearer token is missing or wrong" },
  NOT_FOUND: { status: 404, meaning: "there is no such route or run" },
  METHOD_NOT_ALLOWED: { status: 405, meaning: "the route takes another method" },
  REQUEST_TIMEOUT: { status: 408, meaning: "the request took too long to arrive" },
  OUT_OF_MEMORY: { status: 413, meaning: "the work needs more memory than a worker may use" },
  UNSUPPORTED_MEDIA_TYPE: {
    status: 415,
    meaning: "the body is not sent as JSON, CSV, xlsx or a form, or is compressed",
  },
  EXPECTATION_FAILED: { status: 417, meaning: "the Expect header is not 100-continue" },
  HEADERS_TOO_LARGE: { status: 431, meaning: "the URL and the headers are too long" },
  DISCONNECTED: { status: 499, meaning: "the client left; only logs and metrics show this" },
  BUSY: { status: 503, meaning: "the queue or the run store is full" },
  UNAVAILABLE: { status: 503, meaning: "Redis is down or cannot take runs, or the server is stopping" },
  TIMED_OUT: { status: 504, meaning: "the work overran its time limit and had no plan to give" },
} satisfies Record<string, ErrorInfo>;

export type ApiCode = keyof typeof ERRORS;

export const problemDetailsSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number().int(),
  detail: z.string().describe("The first issue, in a sentence"),
  code: z.enum(Object.keys(ERRORS) as ApiCode[]),
  issues: z.array(issueSchema),
});

/** An RFC 9457 error reply. */
export type ProblemDetails = z.infer<typeof problemDetailsSchema>;

/** A failure whose issues may be shown to the client. They may quote its data, so they are never logged. */
export class ApiError extends Error {
  override readonly name = "ApiError";
  readonly code: ApiCode;
  readonly issues: readonly Issue[];

  constructor(code: ApiCode, cause: string | readonly Issue[]) {
    super(code);
    this.code = code;
    this.issues = typeof cause === "string" ? [{ path: "", message: cause }] : cause;
  }

  toProblemDetails(): ProblemDetails {
    const { code, issues } = this;
    const { status } = ERRORS[code];
    const [{ path, message }] = issues;
    const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : "";
    const detail = `${path ? `${path}: ` : ""}${message}${more}`;
    return {
      type: "about:blank",
      title: STATUS_CODES[status] ?? code,
      status,
      detail,
      code,
      issues: [...issues],
    };
  }
}

export function internalError(): ApiError {
  return new ApiError("INTERNAL", "the service failed; its log has the cause");
}

export function disconnectedError(): ApiError {
  return new ApiError("DISCONNECTED", "the client closed the connection");
}

export function stoppingError(): ApiError {
  return new ApiError("UNAVAILABLE", "the server is stopping");
}

export function isApiError(error: unknown, ...codes: ApiCode[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}

/** A reason not to start, worded for the operator. */
export class StartupError extends Error {
  override readonly name = "StartupError";
}
