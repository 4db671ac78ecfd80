import { readAll } from "../core/engine/loop.js";
import { open, openAsync } from "../core/engine/open.js";
import { pullAll } from "../core/engine/sync/pullAll.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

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
  try {
    const items = pullAll(input);
    input.close();
    return items;
  } catch (error) {
    return input.throw(error);
  }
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
