import { runFoldAsync } from "../core/engine/async/loop.js";
import { isEnd } from "../core/engine/markers.js";
import { open } from "../core/engine/sync/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

// Engines copy a long array into fresh pages each time it grows, so one is gathered in blocks
// that are cheap to allocate, and joined once. The last block grows freely, to bound the spread.
const BLOCK_SIZE = 15_000;
const MAX_BLOCKS = 1000;

/**
 * Read all items into a new array.
 *
 * @example
 * ```ts
 * transform.toArray(new Set("aba")); // => ["a", "b"]
 * transform.toArray({ x: 1 }); // => [["x", 1]]
 * ```
 */
export function toArray<S extends Source>(data: S): ItemOf<S>[] {
  const input = open("transform.toArray", data);
  const blocks: ItemOf<S>[][] = [];
  let items: ItemOf<S>[] = [];
  // A loop of its own spares a common terminal a call for each item.
  try {
    for (;;) {
      const item = input.pull();
      if (isEnd(item)) break;
      if (items.push(item) === BLOCK_SIZE && blocks.length < MAX_BLOCKS) {
        blocks.push(items);
        items = [];
      }
    }
  } catch (error) {
    input.throw(error);
  }
  return blocks.length === 0 ? items : ([] as ItemOf<S>[]).concat(...blocks, items);
}

/**
 * Like {@link toArray}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync([Promise.resolve(1), 2]); // => [1, 2]
 * ```
 */
export function toArrayAsync<S extends AsyncSource>(data: S): Promise<AsyncItemOf<S>[]> {
  const items: AsyncItemOf<S>[] = [];
  return runFoldAsync("transform.toArrayAsync", data, {
    accept: (item) => items.push(item),
    result: () => items,
  });
}
