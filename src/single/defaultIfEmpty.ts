import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { deferIfPromise } from "../core/host/promises.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the items, or `fallback` alone if there are none.
 *
 * @example
 * ```ts
 * [...single.defaultIfEmpty([], "none")]; // => ["none"]
 * [...single.defaultIfEmpty([1], "none")]; // => [1]
 * ```
 */
export function defaultIfEmpty<S extends Source, Fallback>(
  data: S,
  fallback: Fallback,
): Generator<ItemOf<S> | Fallback, void> {
  return runStep("single.defaultIfEmpty", data, defaulting(fallback));
}

/**
 * Like {@link defaultIfEmpty}, awaiting `fallback` if it is needed.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.defaultIfEmptyAsync([], Promise.resolve(0))); // => [0]
 * ```
 */
export function defaultIfEmptyAsync<S extends AsyncSource, Fallback>(
  data: S,
  fallback: Fallback,
): AsyncGenerator<AsyncItemOf<S> | Awaited<Fallback>, void> {
  deferIfPromise(fallback);
  const step = defaulting<AsyncItemOf<S>, Awaited<Fallback>>(fallback as Awaited<Fallback>);
  return runStepAsync("single.defaultIfEmptyAsync", data, step);
}

function defaulting<T, Fallback>(fallback: Fallback): Step<T, T | Fallback> {
  let isEmpty = true;
  return {
    accept(item) {
      isEmpty = false;
      return item;
    },
    flush: () => (isEmpty ? [fallback] : []),
  };
}
