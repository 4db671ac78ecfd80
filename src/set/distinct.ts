import { openAsync } from "../core/async/open.js";
import { checkOptionalFunction } from "../core/checks.js";
import { hasTag, isThenable } from "../core/guards.js";
import { SKIP } from "../core/markers.js";
import { runStep, runStepAsync, type Step } from "../core/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Keep the first item of each key: the item itself, or what `compareBy` returns for it. Without
 * `compareBy`, the entries of a `Map` are compared by their values. Holds every key; for sorted
 * data, {@link distinctConsecutive} holds one.
 *
 * @example
 * ```ts
 * [...set.distinct([1, 2, 1, NaN, NaN])]; // => [1, 2, NaN]
 * [...set.distinct(["a", "bc", "d"], (word) => word.length)]; // => ["a", "bc"]
 * [...set.distinct(new Map([["a", 1], ["b", 1]]))]; // => [["a", 1]]
 * ```
 */
export function distinct<S extends Source>(
  data: S,
  compareBy?: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  return runStep("set.distinct", data, keepingFirsts(data, compareBy));
}

/**
 * Like {@link distinct}, awaiting `compareBy`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(set.distinctAsync([1, 2, 3], async (n) => n % 2)); // => [1, 2]
 * ```
 */
export function distinctAsync<S extends AsyncSource>(
  data: S,
  compareBy?: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "set.distinctAsync";
  if (compareBy === undefined && isThenable(data)) {
    // Whether the source is a Map shows only when it arrives.
    const arrival = Promise.resolve<unknown>(data).then((arrived) => distinctAsync(arrived as S));
    return openAsync(operation, arrival) as AsyncGenerator<AsyncItemOf<S>, void>;
  }
  return runStepAsync(operation, data, keepingFirsts(data, compareBy));
}

function keepingFirsts<T>(data: unknown, compareBy: Callback<T> | undefined): Step<T, T> {
  const seen = new Set<unknown>();
  const isByValue = !compareBy && hasTag(data, "Map");
  return {
    check: (operation) => checkOptionalFunction(operation, "compareBy", compareBy),
    ask: compareBy,
    accept: (item, key) => (addIfNew(seen, isByValue ? (item as unknown[])[1] : key) ? item : SKIP),
  };
}

/** Says whether `key` was new, at the price of one look-up. */
export function addIfNew(seen: Set<unknown>, key: unknown): boolean {
  return seen.size < seen.add(key).size;
}
