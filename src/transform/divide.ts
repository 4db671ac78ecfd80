import { checkAllocationSize } from "../core/arguments/checks.js";
import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Split the items into `count` arrays of consecutive items. Their lengths differ by at most one,
 * and the longer arrays come first. Reads and holds the whole input. For arrays of a given size,
 * use `single.chunkwise`.
 *
 * @example
 * ```ts
 * [...transform.divide([1, 2, 3, 4, 5], 2)]; // => [[1, 2, 3], [4, 5]]
 * [...transform.divide([1], 2)]; // => [[1], []]
 * ```
 */
export function divide<S extends Source>(data: S, count: number): Generator<ItemOf<S>[], void> {
  checkAllocationSize("transform.divide", "count", count, 1);
  return bufferThenYield("transform.divide", data, (items) => contiguous(items, count));
}

/**
 * Like {@link divide}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(transform.divideAsync([1, 2, 3], 2)); // => [[1, 2], [3]]
 * ```
 */
export function divideAsync<S extends AsyncSource>(
  data: S,
  count: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  checkAllocationSize("transform.divideAsync", "count", count, 1);
  return bufferThenYieldAsync("transform.divideAsync", data, (items) => contiguous(items, count));
}

function* contiguous<T>(items: T[], count: number): Generator<T[], void> {
  const size = Math.floor(items.length / count);
  const longerParts = items.length % count;
  let start = 0;
  for (let part = 0; part < count; part++) {
    const end = start + (part < longerParts ? size + 1 : size);
    yield items.slice(start, end);
    start = end;
  }
}
