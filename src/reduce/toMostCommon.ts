import {
  checkCount,
  checkOptionalFunction,
  checkOptionalSyncCallback,
} from "../core/arguments/checks.js";
import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, SettledIterable, Source } from "../core/types.js";
import { toFrequencies, toFrequenciesAsync } from "./toFrequencies.js";
import { toLargest } from "./toLargest.js";

/**
 * Find the `count` commonest items, or keys, as `[key, count]` pairs: the commonest first, and ties in
 * first-seen order. `Infinity` gives all. Holds a count for each key, and honours {@link byValue}. A
 * `count` of 0 reads nothing.
 *
 * @example
 * ```ts
 * reduce.toMostCommon("abbcc", 2); // => [["b", 2], ["c", 2]]
 * reduce.toMostCommon(["a", "bc", "de"], 1, (word) => word.length); // => [[2, 2]]
 * ```
 */
export function toMostCommon<S extends Source, K = ItemOf<S>>(
  data: S,
  count: number,
  key?: (item: ItemOf<S>) => K,
): [K, number][] {
  checkCount("reduce.toMostCommon", "count", count);
  checkOptionalSyncCallback("reduce.toMostCommon", "key", key);
  const input = open("reduce.toMostCommon", data);
  if (count === 0) input.close();
  return toLargest(toFrequencies<Iterable<ItemOf<S>>, K>(input, key), count, countOf);
}

/**
 * Like {@link toMostCommon}, awaiting `key`.
 *
 * @example
 * ```ts
 * await reduce.toMostCommonAsync([1, 2, 3], 1, async (n) => n % 2); // => [[1, 2]]
 * ```
 */
export async function toMostCommonAsync<S extends AsyncSource, K = AsyncItemOf<S>>(
  data: S,
  count: number,
  key?: (item: AsyncItemOf<S>) => K,
): Promise<[Awaited<K>, number][]> {
  checkCount("reduce.toMostCommonAsync", "count", count);
  checkOptionalFunction("reduce.toMostCommonAsync", "key", key);
  const input = openAsync("reduce.toMostCommonAsync", data);
  if (count === 0) await input.close();
  const frequencies = await toFrequenciesAsync<SettledIterable<AsyncItemOf<S>>, K>(input, key);
  return toLargest(frequencies, count, countOf);
}

function countOf([, count]: [unknown, number]): number {
  return count;
}
