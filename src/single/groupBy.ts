import { addToGroup, mapFor } from "../core/containers/keyed.js";
import { SKIP } from "../core/engine/markers.js";
import { open } from "../core/engine/open.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { drainEntries } from "../core/engine/sync/drainingCursor.js";
import { isAsyncSequence, isSequence } from "../core/guards.js";
import type {
  AsyncItemOf,
  AsyncSource,
  Callback,
  ItemOf,
  MaybePromise,
  Source,
} from "../core/types.js";
import { isByValue, type ByValue } from "../core/values/byValue.js";
import { toArrayAsync } from "../transform/toArray.js";
import { isNested, type AsyncSequence } from "./internal/sequences.js";
import { map } from "./map.js";

/** The type of a group's key, if `groupKey` returns `K`. */
export type GroupKey<K> = K extends string ? K : K extends AsyncSequence<infer Member> ? Member : K;

/** The items of a group: an array, or an object if there is an `itemKey`. */
export type Group<T, ItemKey> = ItemKey extends undefined ? T[] : Record<string, T>;

/** The `itemKey` of a call, if it has one. */
export type ItemKeyFor<T, Name = PropertyKey> = ((item: T) => Name) | undefined;

/**
 * Group the items by key, and yield a `[key, items]` pair for each group. To group only consecutive
 * items, as Python's `groupby` does, use `groupConsecutive`.
 *
 * @example
 * ```ts
 * [...single.groupBy([1, 2, 3], (n) => n % 2)]; // => [[1, [1, 3]], [0, [2]]]
 * [...single.groupBy(["ab"], (word) => [...word])]; // => [["a", ["ab"]], ["b", ["ab"]]]
 * [...single.groupBy([7], (n) => n % 2, (n) => `#${n}`)]; // => [[1, { "#7": 7 }]]
 * [...single.groupBy(["ab"], byValue((word) => [...word]))]; // => [[["a", "b"], ["ab"]]]
 * ```
 *
 * **An array key names several groups.** If `groupKey` returns `[year, month]`, the item goes into
 * one group for the year and another for the month. The same goes for any iterable or iterator
 * except a string. To use the array as one key, wrap `groupKey` in {@link byValue}, as in the last
 * example.
 *
 * With `itemKey`, each group is an object instead of an array, and `itemKey(item)` is the item's
 * property name. If two items get the same name, the later one wins.
 *
 * Groups come in the order in which their keys first appear. Reads and holds the whole input.
 */
export function groupBy<S extends Source, K, ItemKey extends ItemKeyFor<ItemOf<S>> = undefined>(
  data: S,
  groupKey: ByValue<ItemOf<S>, K>,
  itemKey?: ItemKey | ((item: ItemOf<S>) => never),
): Generator<[K, Group<ItemOf<S>, ItemKey>], void>;
export function groupBy<S extends Source, K>(
  data: S,
  groupKey: (item: ItemOf<S>) => K,
  itemKey?: undefined,
): Generator<[GroupKey<K>, ItemOf<S>[]], void>;
export function groupBy<S extends Source, K>(
  data: S,
  groupKey: (item: ItemOf<S>) => K,
  itemKey: (item: ItemOf<S>) => PropertyKey,
): Generator<[GroupKey<K>, Record<string, ItemOf<S>>], void>;
export function groupBy<S extends Source, K>(
  data: S,
  groupKey: (item: ItemOf<S>) => K,
  itemKey?: (item: ItemOf<S>) => PropertyKey,
): Generator<[GroupKey<K>, ItemOf<S>[] | Record<string, ItemOf<S>>], void>;
export function groupBy(
  data: Source,
  groupKey: Callback<unknown>,
  itemKey?: Callback<unknown>,
): Generator<unknown, void> {
  const keysOf = (item: unknown) => [groupKey(item), itemKey?.(item)];
  return runStep("single.groupBy", data, grouping("single.groupBy", groupKey, itemKey, keysOf));
}

/**
 * Like {@link groupBy}, awaiting both callbacks. A key that is an async iterable also names several
 * groups.
 *
 * @example
 * ```ts
 * const results = single.groupByAsync([1, 2, 3], async (n) => n % 2);
 * await transform.toArrayAsync(results); // => [[1, [1, 3]], [0, [2]]]
 * ```
 */
export function groupByAsync<
  S extends AsyncSource,
  K,
  ItemKey extends ItemKeyFor<AsyncItemOf<S>, MaybePromise<PropertyKey>> = undefined,
>(
  data: S,
  groupKey: ByValue<AsyncItemOf<S>, K>,
  itemKey?: ItemKey | ((item: AsyncItemOf<S>) => never),
): AsyncGenerator<[Awaited<K>, Group<AsyncItemOf<S>, ItemKey>], void>;
export function groupByAsync<S extends AsyncSource, K>(
  data: S,
  groupKey: (item: AsyncItemOf<S>) => K,
  itemKey?: undefined,
): AsyncGenerator<[GroupKey<Awaited<K>>, AsyncItemOf<S>[]], void>;
export function groupByAsync<S extends AsyncSource, K>(
  data: S,
  groupKey: (item: AsyncItemOf<S>) => K,
  itemKey: (item: AsyncItemOf<S>) => MaybePromise<PropertyKey>,
): AsyncGenerator<[GroupKey<Awaited<K>>, Record<string, AsyncItemOf<S>>], void>;
export function groupByAsync<S extends AsyncSource, K>(
  data: S,
  groupKey: (item: AsyncItemOf<S>) => K,
  itemKey?: (item: AsyncItemOf<S>) => MaybePromise<PropertyKey>,
): AsyncGenerator<[GroupKey<Awaited<K>>, AsyncItemOf<S>[] | Record<string, AsyncItemOf<S>>], void>;
export function groupByAsync(
  data: AsyncSource,
  groupKey: Callback<unknown>,
  itemKey?: Callback<unknown>,
): AsyncGenerator<unknown, void> {
  async function keysOf(item: unknown): Promise<unknown[]> {
    const [key, name] = [await groupKey(item), await itemKey?.(item)];
    // A key that has members is read here, as the shared step cannot wait.
    const hasMembers = !isByValue(groupKey) && isNested(key, isAsyncSequence);
    return [hasMembers ? await toArrayAsync(key as AsyncSource) : key, name];
  }
  const operation = "single.groupByAsync";
  return runStepAsync(operation, data, grouping(operation, groupKey, itemKey, keysOf));
}

function grouping(
  operation: string,
  groupKey: Callback<unknown>,
  itemKey: Callback<unknown> | undefined,
  keysOf: Callback<unknown, unknown[]>,
): Step<unknown, unknown, unknown[]> {
  const groups = mapFor<unknown, unknown[]>(groupKey);
  const isOneKey = isByValue(groupKey);
  return {
    check(_, checkCallback) {
      checkCallback(operation, "groupKey", groupKey);
      if (itemKey !== undefined) checkCallback(operation, "itemKey", itemKey);
    },
    callback: keysOf,
    accept(item, [key, name]) {
      const member = itemKey ? [name, item] : item;
      if (isOneKey || !isNested(key, isSequence)) addToGroup(groups, key, member);
      else
        for (const each of new Set(open(operation, key as Source, "groupKey()")))
          addToGroup(groups, each, member);
      return SKIP;
    },
    flush() {
      const entries = drainEntries(groups);
      return itemKey ? map(entries, withRecord) : entries;
    },
  };
}

/** `Object.fromEntries` defines its properties, so `__proto__` is a name like any other. */
function withRecord([key, entries]: [unknown, unknown[]]): unknown {
  return [key, Object.fromEntries(entries as [PropertyKey, unknown][])];
}
