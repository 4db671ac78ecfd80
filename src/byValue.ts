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
 * Wrap a key callback so that its keys are compared by content, as {@link equals} does, instead of
 * by identity. Use it when keys are arrays, plain objects or dates. The callback may be async.
 * Without one, the item is its own key.
 *
 * @example
 * ```ts
 * const points = [{ x: 1, y: 2 }, { x: 1, y: 2 }, { x: 2, y: 1 }];
 * reduce.toCount(set.distinct(points, byValue((p) => [p.x, p.y]))); // => 2
 * reduce.toFrequencies(points, byValue()).get({ y: 2, x: 1 }); // => 2
 * ```
 *
 * It works in every operation that tests keys for equality. An operation that would return a `Map`
 * returns a {@link ValueMap} instead. The wrapper stores no keys, so you can reuse it.
 *
 * Keys are not copied: a result holds the first object that the callback returned for each key. If
 * you read the keys later, return a new object from every call, rather than changing and reusing
 * one.
 *
 * For a `Set`, a `Map` or a Day.js value as a key, see the recipe "Comparing Sets, Maps and Day.js
 * values by content" in docs/recipes.md.
 */
export function byValue<T>(key?: undefined): unknown extends T ? ItemByValue : ByValue<T, T>;
export function byValue<T, K extends unknown[]>(key: (item: T) => [...K]): ByValue<T, K>;
export function byValue<T, K>(key: (item: T) => K): ByValue<T, K>;
export function byValue(key = (item: unknown) => item): ByValue<unknown, unknown> {
  checkFunction("byValue", "key", key);
  // A bound copy leaves `key` unmarked, and is still `async` if that is.
  return Object.assign(key.bind(undefined), { isByValue: true } as const);
}
