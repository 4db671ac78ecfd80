import { checkedComparator } from "../core/arguments/comparators.js";
import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import type { Comparator } from "../core/values/order.js";
import { sortByColumns } from "./internal/sorting.js";

/**
 * Sort the items. To sort by a key, use `sortBy`.
 *
 * @example
 * ```ts
 * [...single.sort([10, null, 9, 1])]; // => [1, 9, 10, null]
 * [...single.sort([[10, "a"], [9, "b"]])]; // => [[9, "b"], [10, "a"]]
 * [...single.sort([10, 9, 1], (a, b) => b - a)]; // => [10, 9, 1]
 * ```
 *
 * Without `comparator`, it uses the order of {@link compare}: numbers and dates by value, arrays
 * element by element, and `null` and `undefined` last. As in `Array.prototype.sort`, `undefined`
 * always goes last and is never passed to `comparator`.
 *
 * The sort is stable. Reads and holds the whole input.
 */
export function sort<S extends Source>(
  data: S,
  comparator?: Comparator<ItemOf<S>>,
): Generator<ItemOf<S>, void> {
  return bufferThenYield("single.sort", data, sorter("single.sort", comparator));
}

/**
 * Like {@link sort}, for async sources. The comparator is not awaited.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.sortAsync([Promise.resolve(10), 9])); // => [9, 10]
 * ```
 */
export function sortAsync<S extends AsyncSource>(
  data: S,
  comparator?: Comparator<AsyncItemOf<S>>,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return bufferThenYieldAsync("single.sortAsync", data, sorter("single.sortAsync", comparator));
}

function sorter<T>(operation: string, comparator: Comparator<T> | undefined): (items: T[]) => T[] {
  if (comparator === undefined) return (items) => sortByColumns(items, [{ values: items }]);
  const order = checkedComparator(operation, "comparator", comparator);
  return (items) => items.sort(order);
}
