/**
 * What a result should say about its `start` setting. In the afternoon, a plan for `today` counts on a morning that is gone.
 *
 * @param startNow How the user would ask for a start of `now`.
 */
export function startNotes(start: unknown, startNow: string): string[] {
  if (String(start).trim().toLowerCase() !== "today") return [];
  return [
    `The plan starts at the last midnight, so it may use hours that have passed; to leave them out, give ${startNow}.`,
  ];
}
