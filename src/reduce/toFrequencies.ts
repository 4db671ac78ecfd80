import { checkOptionalFunction } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Count how often each item occurs, or each `key(item)`, in a `Map` in first-seen order. Holds one
 * count for each key.
 *
 * @example
 * ```ts
 * reduce.toFrequencies("aba"); // => new Map([["a", 2], ["b", 1]])
 * reduce.toFrequencies([1, 2, 3], (n) => n > 1); // => new Map([[false, 1], [true, 2]])
 * ```
 */
export function toFrequencies<S extends Source, K = ItemOf<S>>(
  data: S,
  key?: (item: ItemOf<S>) => K,
): Map<K, number> {
  return runFold("reduce.toFrequencies", data, tallying(key));
}

/**
 * Like {@link toFrequencies}, awaiting `key`.
 *
 * @example
 * ```ts
 * await reduce.toFrequenciesAsync(["a", "b"], async (word) => word.length); // => new Map([[1, 2]])
 * ```
 */
export function toFrequenciesAsync<S extends AsyncSource, K = AsyncItemOf<S>>(
  data: S,
  key?: (item: AsyncItemOf<S>) => K,
): Promise<Map<Awaited<K>, number>> {
  return runFoldAsync(
    "reduce.toFrequenciesAsync",
    data,
    tallying(key as Callback<AsyncItemOf<S>, Awaited<K>> | undefined),
  );
}

function tallying<T, K>(key?: Callback<T, K>): Fold<T, Map<K, number>, K> {
  const counts = new Map<K, number>();
  return {
    check: (operation) => checkOptionalFunction(operation, "key", key),
    ask: key,
    accept: (_, itemKey) => counts.set(itemKey, (counts.get(itemKey) ?? 0) + 1),
    result: () => counts,
  };
}
