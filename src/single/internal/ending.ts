/**
 * How a run ended, as `finalize` sees it. `"end"`: the input had no more items. `"error"`: reading
 * it failed, or an error was thrown into the generator. `"exit"`: the reader left early. A reader
 * that fails is one that leaves, so its error shows as `"exit"` unless it passes it to `throw()`.
 *
 * @example
 * ```ts
 * const endings: Ending[] = [];
 * single.finalize([1], (ending) => endings.push(ending)).return();
 * endings; // => [{ outcome: "exit" }]
 * ```
 */
export type Ending = (
  { outcome: "end" | "exit"; error?: undefined } | { outcome: "error"; error: unknown }
) & {
  /** Set if `graceMs` ran out while a callback of an earlier step was still running. */
  overdue?: true;
};
