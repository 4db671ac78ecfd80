import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield every way to split the items into non-empty groups. To split them in two by a predicate,
 * use `transform.partition`.
 *
 * @example
 * ```ts
 * const splits = Stream.of(combinatorics.partitions("abc"));
 * const words = splits.map((groups) => groups.map((group) => group.join("")).join(" "));
 * words.toArray(); // => ["abc", "ab c", "ac b", "a bc", "a b c"]
 * ```
 *
 * Within a result, groups are ordered by their first items. From one result to the next, the last
 * item moves fastest: each item goes into each earlier group in turn, and then into a group of its
 * own. An empty input yields one result, with no groups. Reads and holds the whole input.
 */
export function partitions<S extends Source>(data: S): Generator<ItemOf<S>[][], void> {
  return bufferThenYield("combinatorics.partitions", data, partitionsOf);
}

/**
 * Like {@link partitions}, for async sources.
 *
 * @example
 * ```ts
 * const splits = combinatorics.partitionsAsync(Promise.resolve([1, 2]));
 * await transform.toArrayAsync(splits); // => [[[1, 2]], [[1], [2]]]
 * ```
 */
export function partitionsAsync<S extends AsyncSource>(
  data: S,
): AsyncGenerator<AsyncItemOf<S>[][], void> {
  return bufferThenYieldAsync("combinatorics.partitionsAsync", data, partitionsOf);
}

function* partitionsOf<T>(items: readonly T[]): Generator<T[][], void> {
  const groupOf = items.map(() => 0);
  for (;;) {
    const groups: T[][] = [];
    // An item that opens a group has no later one to move on to.
    let lastMovable = -1;
    for (let index = 0; index < items.length; index++) {
      const group = (groups[groupOf[index]!] ??= []);
      if (group.push(items[index] as T) > 1) lastMovable = index;
    }
    yield groups;
    if (lastMovable < 0) return;
    groupOf[lastMovable]!++;
    groupOf.fill(0, lastMovable + 1);
  }
}
