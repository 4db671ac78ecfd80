import { checkFunction } from "./core/arguments/checks.js";
import { ValueMap } from "./core/containers/valueMap.js";
import { ValueSet } from "./core/containers/valueSet.js";
import { provideByValueSupport, type ByValue, type ItemByValue } from "./core/values/byValue.js";
import { areSameSnapshots, snapshotOf } from "./core/values/equality.js";

// A bundler keeps this call only in a program that uses `byValue`.
provideByValueSupport({
  newMap: (entries) => new ValueMap(entries),
  newSet: () => new ValueSet(),
  snapshotOf,
  areSameSnapshots,
});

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
