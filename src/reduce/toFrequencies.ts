import { checkOptionalFunction, checkOptionalSyncCallback } from "../core/arguments/checks.js";
import { mapFor } from "../core/containers/keyed.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { Frequencies } from "./internal/frequencies.js";

/**
 * Count how often each item occurs, and return a `Map` from item to count. With `key`, it counts
 * the results of `key(item)` instead.
 *
 * @example
 * ```ts
 * reduce.toFrequencies("aba"); // => new Map([["a", 2], ["b", 1]])
 * reduce.toFrequencies([1, 2, 3], (n) => n > 1); // => new Map([[false, 1], [true, 2]])
 * reduce.toFrequencies(single.pairwise("abab"), byValue()).get(["a", "b"]); // => 2
 * ```
 *
 * Keys are in the order in which they first appear. Holds one count for each key. To compare
 * arrays, plain objects or dates by content, wrap `key` in {@link byValue}.
 */
export function toFrequencies<S extends Source, K = ItemOf<S>>(
  data: S,
  key?: (item: ItemOf<S>) => K,
): Map<K, number> {
  checkOptionalSyncCallback("reduce.toFrequencies", "key", key);
  return withItems("reduce.toFrequencies", "data", data, (items) => {
    const frequencies = new Frequencies<K>(mapFor(key));
    for (const item of items) frequencies.add(key ? key(item) : (item as K));
    return frequencies.toMap();
  });
}

/**
 * Like {@link toFrequencies}, awaiting `key`.
 *
 * @example
 * ```ts
 * await reduce.toFrequenciesAsync(["a", "b"], async (word) => word.length); // => new Map([[1, 2]])
 * ```
 */
export async function toFrequenciesAsync<S extends AsyncSource, K = AsyncItemOf<S>>(
  data: S,
  key?: (item: AsyncItemOf<S>) => K,
): Promise<Map<Awaited<K>, number>> {
  checkOptionalFunction("reduce.toFrequenciesAsync", "key", key);
  const input = openAsync("reduce.toFrequenciesAsync", data);
  const frequencies = new Frequencies<Awaited<K>>(mapFor(key));
  await readAll(input, (_, itemKey) => frequencies.add(itemKey as Awaited<K>), key);
  return frequencies.toMap();
}
