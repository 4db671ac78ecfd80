import { checkedPair } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, Hint, ItemOf, Source } from "../core/types.js";

/** The key (0) or the value (1) of a pair. */
export type PartOf<Entry, Index extends 0 | 1> = Entry extends AnyEntry ? Entry[Index] : never;

export type UseToIndex =
  "The items must be [key, value] pairs. To key rows by a function, use toIndex";

type AnyEntry = readonly [unknown, unknown];
type MapOf<Entry> = Map<PartOf<Entry, 0>, PartOf<Entry, 1>>;

/**
 * Read `[key, value]` pairs into a new `Map`. If a key repeats, the last value wins, and the key
 * keeps its first position. To compute the keys from the items, use {@link toIndex}.
 *
 * @example
 * ```ts
 * transform.toMap(multi.zip("ab", [1, 2])); // => new Map([["a", 1], ["b", 2]])
 * transform.toMap({ x: 1 }); // => new Map([["x", 1]])
 * ```
 */
export function toMap<S extends Source<AnyEntry> | Hint<UseToIndex>>(pairs: S): MapOf<ItemOf<S>>;
export function toMap(pairs: Iterable<AnyEntry>): Map<unknown, unknown> {
  return withItems("transform.toMap", "pairs", pairs, (items) => {
    const map = new Map<unknown, unknown>();
    for (const entry of items) {
      const [key, value] = checkedPair("transform.toMap", entry);
      map.set(key, value);
    }
    return map;
  });
}

/**
 * Like {@link toMap}, for async sources. Each pair is awaited, but not its key or value.
 *
 * @example
 * ```ts
 * await transform.toMapAsync(multi.zipAsync("a", [Promise.resolve(1)])); // => new Map([["a", 1]])
 * ```
 */
export function toMapAsync<S extends AsyncSource<AnyEntry> | Hint<UseToIndex>>(
  pairs: S,
): Promise<MapOf<AsyncItemOf<S>>>;
export async function toMapAsync(pairs: AsyncIterable<AnyEntry>): Promise<Map<unknown, unknown>> {
  const input = openAsync("transform.toMapAsync", pairs, "pairs");
  const map = new Map<unknown, unknown>();
  await readAll(input, (entry) => {
    const [key, value] = checkedPair("transform.toMapAsync", entry);
    map.set(key, value);
  });
  return map;
}
