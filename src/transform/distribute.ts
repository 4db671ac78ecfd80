import { checkAllocationSize } from "../core/arguments/checks.js";
import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Deal the items into `count` arrays, one to each in turn, like cards. Some arrays may be empty.
 * Reads and holds the whole input. To keep neighbouring items together, use {@link divide}.
 *
 * @example
 * ```ts
 * [...transform.distribute([1, 2, 3, 4, 5], 2)]; // => [[1, 3, 5], [2, 4]]
 * ```
 */
export function distribute<S extends Source>(data: S, count: number): Generator<ItemOf<S>[], void> {
  checkAllocationSize("transform.distribute", "count", count, 1);
  return bufferThenYield("transform.distribute", data, (items) => dealt(items, count));
}

/**
 * Like {@link distribute}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(transform.distributeAsync([1, 2, 3], 2)); // => [[1, 3], [2]]
 * ```
 */
export function distributeAsync<S extends AsyncSource>(
  data: S,
  count: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  checkAllocationSize("transform.distributeAsync", "count", count, 1);
  return bufferThenYieldAsync("transform.distributeAsync", data, (items) => dealt(items, count));
}

function* dealt<T>(items: T[], count: number): Generator<T[], void> {
  for (let first = 0; first < count; first++) {
    const part: T[] = [];
    for (let at = first; at < items.length; at += count) part.push(items[at] as T);
    yield part;
  }
}
