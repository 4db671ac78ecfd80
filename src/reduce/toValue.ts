import { checkFunction } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";

/**
 * Fold the items into one value, from left to right. Without an `initial` argument the first item
 * is the seed, and no items give `undefined`; an explicit `undefined` is a seed like any other. To
 * see every state on the way, use `single.accumulate`.
 *
 * @example
 * ```ts
 * reduce.toValue([1, 2, 3], (a, b) => a * b); // => 6
 * reduce.toValue(["a", "bc"], (length, word) => length + word.length, 0); // => 3
 * ```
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
  return runFold("reduce.toValue", data, reducing(reducer, initial));
}

/**
 * Like {@link toValue}, awaiting the reducer before the next read. `initial` is passed on as it is.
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
export function toValueAsync<S extends AsyncSource, R>(
  data: S,
  reducer: (state: R, item: AsyncItemOf<S>) => MaybePromise<R>,
  ...initial: [R] | []
): Promise<R | undefined> {
  return runFoldAsync("reduce.toValueAsync", data, reducing(reducer, initial));
}

function reducing<T, R>(
  reducer: (state: R, item: T) => MaybePromise<R>,
  initial: [R] | [],
): Fold<T, R | undefined, R> {
  let [state] = initial;
  let isSeeded = initial.length > 0;
  return {
    check: (operation) => checkFunction(operation, "reducer", reducer),
    ask: (item) => (isSeeded ? reducer(state as R, item) : (item as unknown as R)),
    accept(_, next) {
      state = next;
      isSeeded = true;
    },
    result: () => state,
  };
}
