import { readAll } from "../core/engine/async/loop.js";
import { openAsync } from "../core/engine/async/open.js";
import { withItems } from "../core/engine/sync/loop.js";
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
  return withItems("transform.toArray", "data", data, (items) => {
    const blocks: ItemOf<S>[][] = [];
    let block: ItemOf<S>[] = [];
    for (const item of items) {
      if (block.push(item) === BLOCK_SIZE && blocks.length < MAX_BLOCKS) {
        blocks.push(block);
        block = [];
      }
    }
    return blocks.length === 0 ? block : ([] as ItemOf<S>[]).concat(...blocks, block);
  });
}

/**
 * Like {@link toArray}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync([Promise.resolve(1), 2]); // => [1, 2]
 * ```
 */
export async function toArrayAsync<S extends AsyncSource>(data: S): Promise<AsyncItemOf<S>[]> {
  const items: AsyncItemOf<S>[] = [];
  await readAll(openAsync("transform.toArrayAsync", data), (item) => items.push(item));
  return items;
}
