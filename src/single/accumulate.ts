import { checkFunction } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { isThenable } from "../core/guards.js";
import { deferIfPromise } from "../core/host/promises.js";
import type { AsyncItemOf, AsyncSource, ItemOf, MaybePromise, Source } from "../core/types.js";

type Reducer = (state: unknown, item: unknown) => unknown;

/**
 * Yield the running result of `reducer` after each item. For only the final result, use
 * `reduce.toValue`.
 *
 * @example
 * ```ts
 * [...single.accumulate([1, 2, 3], (sum, n) => sum + n)]; // => [1, 3, 6]
 * [...single.accumulate([1, 2], (text, n) => text + n, ">")]; // => [">", ">1", ">12"]
 * ```
 *
 * If you pass `initial`, even as `undefined`, it is yielded first. Otherwise the first item is the
 * starting value. Results are not copied, so `reducer` should return a new object rather than
 * change the previous one.
 */
export function accumulate<S extends Source>(
  data: S,
  reducer: (state: ItemOf<S>, item: ItemOf<S>) => ItemOf<S>,
): Generator<ItemOf<S>, void>;
export function accumulate<S extends Source, R>(
  data: S,
  reducer: (state: R, item: ItemOf<S>) => R,
  initial: R,
): Generator<R, void>;
export function accumulate(
  data: Source,
  reducer: Reducer,
  ...initial: unknown[]
): Generator<unknown, void> {
  checkFunction("single.accumulate", "reducer", reducer);
  return runStep("single.accumulate", data, accumulating(reducer, initial));
}

/**
 * Like {@link accumulate}, awaiting the reducer and `initial`.
 *
 * @example
 * ```ts
 * const results = single.accumulateAsync([1, 2, 3], async (sum, n) => sum + n);
 * await transform.toArrayAsync(results); // => [1, 3, 6]
 * ```
 */
export function accumulateAsync<S extends AsyncSource>(
  data: S,
  reducer: (state: AsyncItemOf<S>, item: AsyncItemOf<S>) => MaybePromise<AsyncItemOf<S>>,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function accumulateAsync<S extends AsyncSource, R>(
  data: S,
  reducer: (state: R, item: AsyncItemOf<S>) => MaybePromise<R>,
  initial: MaybePromise<R>,
): AsyncGenerator<R, void>;
export function accumulateAsync(
  data: AsyncSource,
  reducer: Reducer,
  ...initial: unknown[]
): AsyncGenerator<unknown, void> {
  checkFunction("single.accumulateAsync", "reducer", reducer);
  deferIfPromise(initial[0]);
  // Only `initial` can be a promise: later states have been awaited.
  const awaitingState: Reducer = (state, item) =>
    isThenable(state)
      ? Promise.resolve(state).then((settled) => reducer(settled, item))
      : reducer(state, item);
  return runStepAsync("single.accumulateAsync", data, accumulating(awaitingState, initial));
}

function accumulating(reducer: Reducer, initial: unknown[]): Step<unknown, unknown> {
  let hasState = initial.length > 0;
  let [state] = initial;
  return {
    prefix: hasState ? [state] : undefined,
    callback: (item) => (hasState ? reducer(state, item) : item),
    accept(_, next) {
      hasState = true;
      return (state = next);
    },
  };
}
