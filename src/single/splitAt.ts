import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Split the items into arrays at each separator, like `String.prototype.split`. Separators are
 * dropped and empty arrays are kept, so an empty input yields one empty array. Holds one array at a
 * time.
 *
 * @example
 * ```ts
 * [...single.splitAt([1, 0, 0, 2, 3], (n) => n === 0)]; // => [[1], [], [2, 3]]
 * ```
 */
export function splitAt<S extends Source>(
  data: S,
  isSeparator: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>[], void> {
  return runStep("single.splitAt", data, splittingAt(isSeparator));
}

/**
 * Like {@link splitAt}, awaiting `isSeparator`.
 *
 * @example
 * ```ts
 * const results = single.splitAtAsync([1, 0, 2], async (n) => n === 0);
 * await transform.toArrayAsync(results); // => [[1], [2]]
 * ```
 */
export function splitAtAsync<S extends AsyncSource>(
  data: S,
  isSeparator: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync("single.splitAtAsync", data, splittingAt(isSeparator));
}

function splittingAt<T>(isSeparator: Callback<T>): Step<T, T[]> {
  let part: T[] = [];
  return {
    check: (operation, checkCallback) => checkCallback(operation, "isSeparator", isSeparator),
    callback: isSeparator,
    accept(item, separates) {
      const current = part;
      if (separates) part = [];
      else part.push(item);
      return separates ? current : SKIP;
    },
    flush: () => [part],
  };
}
