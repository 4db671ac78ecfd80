import { runFold, runFoldAsync, type Fold } from "../core/fold.js";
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
  return runFold("transform.toArray", data, gathering());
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
  return runFoldAsync("transform.toArrayAsync", data, gathering());
}

export function gathering<T>(): Fold<T, T[]> {
  const items: T[] = [];
  return { accept: (item) => items.push(item), result: () => items };
}
