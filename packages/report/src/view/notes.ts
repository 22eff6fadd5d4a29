/** The notes of some results, each once. A comparison and its optimum may carry the same ones. */
export function notesOf(...results: readonly { readonly notes?: readonly string[] }[]): string[] {
  return [...new Set(results.flatMap(({ notes }) => notes ?? []))];
}
