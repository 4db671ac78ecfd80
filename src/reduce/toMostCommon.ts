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
 * Return the `count` most common items as `[item, frequency]` pairs, most common first. With `key`,
 * it counts the results of `key(item)` instead.
 *
 * @example
 * ```ts
 * reduce.toMostCommon("abbcc", 2); // => [["b", 2], ["c", 2]]
 * reduce.toMostCommon(["a", "bc", "de"], 1, (word) => word.length); // => [[2, 2]]
 * ```
 *
 * Ties are in the order in which they first appear. Pass `Infinity` as `count` to get all of them.
 * If `count` is 0, it reads nothing. Holds one count for each key. To compare keys by content, wrap
 * `key` in {@link byValue}.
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
