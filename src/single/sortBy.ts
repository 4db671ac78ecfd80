import { checkQuestion } from "../core/arguments/callbacks.js";
import { checkBoolean, checkChoice, invalid } from "../core/arguments/checks.js";
import { checkedComparator } from "../core/arguments/comparators.js";
import { runStepAsync } from "../core/engine/runStep.js";
import { afterAll } from "../core/engine/step.js";
import { AfterAllCursor } from "../core/engine/sync/afterAllCursor.js";
import { open } from "../core/engine/sync/open.js";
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
import { sortByColumns } from "./internal/sorting.js";

// Each key of a call has a type of its own, which a list of keys cannot carry to its `compare`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AnyKey = any;

/**
 * One key for `sortBy`: a function, or `{by, descending?, missing?, compare?}`. Give `Key` to have
 * the arguments of `compare` typed.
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
export type SortKey<T, Key = AnyKey> = ((item: T) => Key) | Order<T, Key, Key>;

/**
 * A {@link SortKey} for `sortByAsync`, whose function may return a promise.
 *
 * @example
 * ```ts
 * const highest: AsyncSortKey<number> = { by: async (n) => n, descending: true };
 * await transform.toArrayAsync(single.sortByAsync([1, 2], highest)); // => [2, 1]
 * ```
 */
export type AsyncSortKey<T, Key = AnyKey> = Callback<T, Key> | Order<T, Key>;

interface Order<T, Key, Answer = MaybePromise<Key>> {
  by: (item: T) => Answer;
  descending?: boolean | undefined;
  /** Where gaps and `NaN` go, whatever the direction. `compare` then never sees them. */
  missing?: "first" | "last" | undefined;
  compare?: Comparator<Key> | undefined;
}

/**
 * Sort the items by the first key, ties by the next, and so on. Stable, also when descending, so no
 * keys means no change. Reads and holds the whole input, and computes each key once per item.
 *
 * Keys are ordered as `sort` orders items. `descending` turns that around, so gaps and `NaN` then
 * come first, unless `missing` places them.
 *
 * @example
 * ```ts
 * const words = ["fig", "pear", "ant"];
 * [...single.sortBy(words, (word) => word.length)]; // => ["fig", "ant", "pear"]
 * const longestFirst = { by: (word: string) => word.length, descending: true };
 * [...single.sortBy(words, longestFirst, (word) => word)]; // => ["pear", "ant", "fig"]
 * [...single.sortBy([1, null, 2], { by: (n) => n, descending: true, missing: "last" })]; // => [2, 1, null]
 * ```
 */
export function sortBy<S extends Source>(
  data: S,
  ...keys: SortKey<ItemOf<S>>[]
): Generator<ItemOf<S>, void> {
  const columns = columnsFor("single.sortBy", keys);
  const keyed = FusedCursor.map<ItemOf<S>>(open("single.sortBy", data), (item) => {
    for (const { by, values } of columns) values.push(by(item));
    return item;
  });
  return new AfterAllCursor(keyed, (items) => sortByColumns(items, columns));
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
  const columns = columnsFor("single.sortByAsync", keys);
  return runStepAsync("single.sortByAsync", data, {
    ...afterAll((items: AsyncItemOf<S>[]) => sortByColumns(items, columns)),
    async ask(item) {
      for (const { by, values } of columns) values.push(await by(item));
    },
  });
}

/** Checks the keys, and gives each an empty column. */
function columnsFor<T>(
  operation: string,
  keys: AsyncSortKey<T>[],
): (Order<T, unknown> & { values: unknown[] })[] {
  return keys.map((key, index) => {
    const name = `keys[${index}]`;
    if (!isObject(key)) throw invalid(operation, name, "a function or an object", key);
    const {
      by,
      descending = false,
      missing,
      compare,
    }: Order<T, unknown> = typeof key === "function" ? { by: key } : key;
    checkQuestion(operation, `${name}.by`, by);
    checkBoolean(operation, `${name}.descending`, descending);
    if (missing !== undefined)
      checkChoice(operation, `${name}.missing`, missing, ["first", "last"]);
    const checked =
      compare === undefined ? compare : checkedComparator(operation, `${name}.compare`, compare);
    return { by, descending, missing, compare: checked, values: [] };
  });
}
