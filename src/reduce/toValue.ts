import { checkFunction } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";

/**
 * Reduce the items to one value, from left to right, like `Array.prototype.reduce`. To get the
 * intermediate values too, use `single.accumulate`.
 *
 * @example
 * ```ts
 * reduce.toValue([1, 2, 3], (a, b) => a * b); // => 6
 * reduce.toValue(["a", "bc"], (length, word) => length + word.length, 0); // => 3
 * ```
 *
 * Without `initial`, the first item is the starting value, and an empty input returns `undefined`.
 * If you pass `undefined` as `initial`, it is used as the starting value.
 */
export function toValue<S extends Source>(
  data: S,
  reducer: (state: ItemOf<S>, item: ItemOf<S>) => ItemOf<S>,
): ItemOf<S> | undefined;
export function toValue<S extends Source, R>(
  data: S,
  reducer: (state: R, item: ItemOf<S>) => R,
  initial: R,
): R;
export function toValue<S extends Source, R>(
  data: S,
  reducer: (state: R, item: ItemOf<S>) => R,
  ...initial: [R] | []
): R | undefined {
  checkFunction("reduce.toValue", "reducer", reducer);
  return withItems("reduce.toValue", "data", data, (items) => {
    const seed = initial.length > 0 ? { done: false, value: initial[0] } : items.next();
    if (seed.done) return undefined;
    let state = seed.value as R;
    for (const item of items) state = reducer(state, item);
    return state;
  });
}

/**
 * Like {@link toValue}, awaiting the reducer before the next read. `initial` is not awaited.
 *
 * @example
 * ```ts
 * await reduce.toValueAsync([1, 2, 3], async (a, b) => a + b, 10); // => 16
 * ```
 */
export function toValueAsync<S extends AsyncSource>(
  data: S,
  reducer: (state: AsyncItemOf<S>, item: AsyncItemOf<S>) => MaybePromise<AsyncItemOf<S>>,
): Promise<AsyncItemOf<S> | undefined>;
export function toValueAsync<S extends AsyncSource, R>(
  data: S,
  reducer: (state: R, item: AsyncItemOf<S>) => MaybePromise<R>,
  initial: R,
): Promise<R>;
export async function toValueAsync<S extends AsyncSource, R>(
  data: S,
  reducer: (state: R, item: AsyncItemOf<S>) => MaybePromise<R>,
  ...initial: [R] | []
): Promise<R | undefined> {
  checkFunction("reduce.toValueAsync", "reducer", reducer);
  let [state] = initial;
  let isSeeded = initial.length > 0;
  await readAll(
    openAsync("reduce.toValueAsync", data),
    (_, next: R) => {
      state = next;
      isSeeded = true;
    },
    (item) => (isSeeded ? reducer(state as R, item) : (item as R)),
  );
  return state;
}
