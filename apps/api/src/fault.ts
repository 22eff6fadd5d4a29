/** What may be logged of an error. */
export interface Fault {
  type: string;
  code?: string;
  frames: string[];
}

/** An error's kind and place, without its message, which may quote a problem or a password. */
export function describeFault(error: unknown): Fault {
  if (!(error instanceof Error)) return { type: typeof error, frames: [] };
  const { name, message, stack = "", code } = error as NodeJS.ErrnoException;
  const afterMessage = stack.includes(message) ? stack.slice(stack.indexOf(message) + message.length) : "";
  return { type: name, code, frames: afterMessage.match(/(?<=^ +at ).+/gm) ?? [] };
}
