/**
 * Why a run stopped, as passed to the callback of `finalize`. Its `outcome` is one of:
 *
 * - `"end"`: the input had no more items.
 * - `"error"`: reading the input threw, or the consumer passed an error to the generator's
 *   `throw()`.
 * - `"exit"`: the consumer stopped early.
 *
 * @example
 * ```ts
 * const endings: Ending[] = [];
 * single.finalize([1], (ending) => endings.push(ending)).return();
 * endings; // => [{ outcome: "exit" }]
 * ```
 *
 * An error after `finalize` can be either of the last two, so treat only `"end"` as success. It is
 * an `"exit"` if it comes from the body of a `for…of` loop, or from a lazy step such as `map`. It
 * is an `"error"` if it comes from the callback of `forEach`, `find` or a similar function that
 * reads directly from `finalize`.
 */
export type Ending = (
  { outcome: "end" | "exit"; error?: undefined } | { outcome: "error"; error: unknown }
) & {
  /** Set if `graceMs` ran out while a callback of an earlier step was still running. */
  overdue?: true;
};
