import { checkQuestion } from "../core/arguments/callbacks.js";
import { END } from "../core/engine/markers.js";
import { runStep, runStepAsync } from "../core/engine/runStep.js";
import type { Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Give out items until `predicate` is falsy for one. That one is read but not given out;
 * `takeThrough` keeps it. A type guard narrows the result.
 *
 * @example
 * ```ts
 * [...single.takeWhile([1, 2, 5, 1], (n) => n < 3)]; // => [1, 2]
 * ```
 */
export function takeWhile<S extends Source, Kept extends ItemOf<S>>(
  data: S,
  predicate: (item: ItemOf<S>) => item is Kept,
): Generator<Kept, void>;
export function takeWhile<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void>;
export function takeWhile<S extends Source>(
  data: S,
  predicate: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  return runStep("single.takeWhile", data, takingWhile(predicate));
}

/**
 * Like {@link takeWhile}, awaiting the predicate.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.takeWhileAsync([1, 5, 1], async (n) => n < 3)); // => [1]
 * ```
 */
export function takeWhileAsync<S extends AsyncSource, Kept extends AsyncItemOf<S>>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => item is Kept,
): AsyncGenerator<Kept, void>;
export function takeWhileAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void>;
export function takeWhileAsync<S extends AsyncSource>(
  data: S,
  predicate: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.takeWhileAsync", data, takingWhile(predicate));
}

function takingWhile<T>(predicate: Callback<T>): Step<T, T> {
  return {
    check: (operation) => checkQuestion(operation, "predicate", predicate),
    ask: predicate,
    accept: (item, matches) => (matches ? item : END),
  };
}
