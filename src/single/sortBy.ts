import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkSyncCallback,
  invalid,
  type CallbackCheck,
} from "../core/arguments/checks.js";
import { checkedComparator } from "../core/arguments/comparators.js";
import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import { open, openAsync } from "../core/engine/open.js";
import { isObject } from "../core/guards.js";
import type {
  AsyncItemOf,
  AsyncSource,
  Callback,
  ItemOf,
  MaybePromise,
  Source,
} from "../core/types.js";
import type { Comparator } from "../core/values/order.js";
import { FusedCursor } from "./internal/fusedCursor.js";
import { sortByColumns, type Column } from "./internal/sorting.js";
import { mapAsync } from "./map.js";

// One rest parameter cannot infer a separate type for each key's `compare`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AnyKey = any;

/**
 * One sort key for `sortBy`: a function, or `{by, descending?, missing?, compare?}`. The type
 * parameter `Key` is the type of the arguments of `compare`.
 *
 * @example
 * ```ts
 * const byName: SortKey<{ name: string }, string> = {
 *   by: ({ name }) => name,
 *   compare: (a, b) => a.localeCompare(b, "en"),
 * };
 * [...single.sortBy([{ name: "B" }, { name: "a" }], byName)]; // => [{ name: "a" }, { name: "B" }]
 * ```
 */
export type SortKey<T, Key = AnyKey> = ((item: T) => Key) | SortKeyOptions<T, Key, Key>;

/**
 * A {@link SortKey} for `sortByAsync`, whose function may return a promise.
 *
 * @example
 * ```ts
 * const highest: AsyncSortKey<number> = { by: async (n) => n, descending: true };
 * await transform.toArrayAsync(single.sortByAsync([1, 2], highest)); // => [2, 1]
 * ```
 */
export type AsyncSortKey<T, Key = AnyKey> = Callback<T, Key> | SortKeyOptions<T, Key>;

export interface SortKeyOptions<T, Key, Result = MaybePromise<Key>> {
  by: (item: T) => Result;
  descending?: boolean | undefined;
  /**
   * Where to put `null`, `undefined` and `NaN`, in either direction. If set, `compare` never gets
   * them.
   */
  missing?: "first" | "last" | undefined;
  compare?: Comparator<Key> | undefined;
}

/**
 * Sort the items by one or more keys. Items that tie on the first key are sorted by the second, and
 * so on. Each key is a function or a {@link SortKey} object.
 *
 * @example
 * ```ts
 * const words = ["fig", "pear", "ant"];
 * [...single.sortBy(words, (word) => word.length)]; // => ["fig", "ant", "pear"]
 * const longestFirst = { by: (word: string) => word.length, descending: true };
 * [...single.sortBy(words, longestFirst, (word) => word)]; // => ["pear", "ant", "fig"]
 * [...single.sortBy([1, null, 2], { by: (n) => n, descending: true, missing: "last" })]; // => [2, 1, null]
 * ```
 *
 * Keys are compared in the order of {@link compare}. `descending` reverses that whole order, so
 * `null`, `undefined` and `NaN` come first. Set `missing` to choose where they go.
 *
 * The sort is stable, even when descending, and with no keys the order is unchanged. Reads and
 * holds the whole input, and computes each key once per item.
 */
export function sortBy<S extends Source>(
  data: S,
  ...keys: SortKey<ItemOf<S>>[]
): Generator<ItemOf<S>, void> {
  const columns = columnsFor("single.sortBy", keys, checkSyncCallback);
  // Reading fills a column for each key, by which the items are then sorted. Columns of only
  // numbers or only text, with no `compare`, go by radix if long, or by insertion if short and
  // alone. Others use the native sort.
  const recordingKeys = FusedCursor.map<ItemOf<S>>(open("single.sortBy", data), (item) => {
    for (const { by, values } of columns) values.push(by(item));
    return item;
  });
  return bufferThenYield("single.sortBy", recordingKeys, (items) => sortAndClear(items, columns));
}

/**
 * Like {@link sortBy}, awaiting the keys one at a time. `compare` is not awaited.
 *
 * @example
 * ```ts
 * const results = single.sortByAsync(["bb", "a"], async (word) => word.length);
 * await transform.toArrayAsync(results); // => ["a", "bb"]
 * ```
 */
export function sortByAsync<S extends AsyncSource>(
  data: S,
  ...keys: AsyncSortKey<AsyncItemOf<S>>[]
): AsyncGenerator<AsyncItemOf<S>, void> {
  const columns = columnsFor("single.sortByAsync", keys, checkFunction);
  const recordingKeys = mapAsync(openAsync("single.sortByAsync", data), async (item) => {
    for (const { by, values } of columns) values.push(await by(item));
    return item;
  });
  return bufferThenYieldAsync("single.sortByAsync", recordingKeys, (items) =>
    sortAndClear(items, columns),
  ) as AsyncGenerator<AsyncItemOf<S>, void>;
}

/** A key may be its item, or a large part of it, so none is held once the order is known. */
function sortAndClear<T>(items: T[], columns: (Column & { values: unknown[] })[]): T[] {
  const sorted = sortByColumns(items, columns);
  for (const column of columns) column.values = [];
  return sorted;
}

/** Checks the keys, and gives each an empty column. */
function columnsFor<T>(
  operation: string,
  keys: AsyncSortKey<T>[],
  checkCallback: CallbackCheck,
): (SortKeyOptions<T, unknown> & { values: unknown[] })[] {
  return keys.map((key, index) => {
    const name = `keys[${index}]`;
    if (!isObject(key)) throw invalid(operation, name, "a function or an object", key);
    const options: SortKeyOptions<T, unknown> = typeof key === "function" ? { by: key } : key;
    const { by, descending = false, missing, compare } = options;
    checkCallback(operation, `${name}.by`, by);
    checkBoolean(operation, `${name}.descending`, descending);
    if (missing !== undefined)
      checkChoice(operation, `${name}.missing`, missing, ["first", "last"]);
    const checked =
      compare === undefined ? compare : checkedComparator(operation, `${name}.compare`, compare);
    return { by, descending, missing, compare: checked, values: [] };
  });
}
