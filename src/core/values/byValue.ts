import { checkFunction } from "../arguments/checks.js";
import { areSameSnapshots, isSameValue, snapshotOf, type Snapshot } from "./equality.js";

/**
 * A key callback that {@link byValue} has marked.
 *
 * @example
 * ```ts
 * const cell: ByValue<{ x: number; y: number }, [number, number]> = byValue(({ x, y }) => [x, y]);
 * reduce.toFrequencies([{ x: 1, y: 2 }], cell).get([1, 2]); // => 1
 * ```
 */
export interface ByValue<T, K> {
  (item: T): K;
  readonly isByValue: true;
}

/** A {@link ByValue} for any kind of item, which is its own key. */
export interface ItemByValue {
  <T>(item: T): T;
  readonly isByValue: true;
}

/**
 * Mark a key callback, sync or async, so that its keys are compared as by {@link equals}. With no
 * `key`, the item is the key. Every operation whose key decides equality honours the mark, and one
 * that returns a `Map` then returns a {@link ValueMap}. The mark holds no keys, so it serves any
 * number of runs. A result holds the very object that first stood for a key, so return a new one
 * each time if you go on to read the keys. For a `Set`, a `Map` or a Day.js value as a key, see the
 * recipe "Comparing Sets, Maps and Day.js values by content" in docs/recipes.md.
 *
 * @example
 * ```ts
 * const points = [{ x: 1, y: 2 }, { x: 1, y: 2 }, { x: 2, y: 1 }];
 * reduce.toCount(set.distinct(points, byValue((p) => [p.x, p.y]))); // => 2
 * reduce.toFrequencies(points, byValue()).get({ y: 2, x: 1 }); // => 2
 * ```
 */
export function byValue<T>(key?: undefined): unknown extends T ? ItemByValue : ByValue<T, T>;
export function byValue<T, K extends unknown[]>(key: (item: T) => [...K]): ByValue<T, K>;
export function byValue<T, K>(key: (item: T) => K): ByValue<T, K>;
export function byValue(key = (item: unknown) => item): ByValue<unknown, unknown> {
  checkFunction("byValue", "key", key);
  // A bound copy leaves `key` unmarked, and is still `async` if that is.
  return Object.assign(key.bind(undefined), { isByValue: true } as const);
}

export function isByValue(key: unknown): boolean {
  return (key as Partial<ByValue<unknown, unknown>> | undefined)?.isByValue === true;
}

/** Makes a test of whether a key differs from the one before it, as the first does. */
export function changeTestFor(key: unknown): (itemKey: unknown) => boolean {
  const isMarked = isByValue(key);
  let isFirst = true;
  let previous: unknown;
  return (itemKey) => {
    const next = isMarked ? snapshotOf(itemKey) : itemKey;
    const isSame =
      !isFirst &&
      (isMarked
        ? areSameSnapshots(previous as Snapshot, next as Snapshot)
        : isSameValue(previous, next));
    isFirst = false;
    previous = next;
    return !isSame;
  };
}
