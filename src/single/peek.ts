import { checkFunction } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";

/**
 * Call `callback` with each item as it passes, and yield the item unchanged.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * [...single.peek([1, 2], (n) => seen.push(n * 10))]; // => [1, 2]
 * seen; // => [10, 20]
 * ```
 */
export function peek<S extends Source>(
  data: S,
  callback: (item: ItemOf<S>) => unknown,
): Generator<ItemOf<S>, void> {
  return runStep("single.peek", data, peeking(callback));
}

/**
 * Like {@link peek}, but awaits the callback before it yields the item.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.peekAsync([1, 2], async (n) => n * 10)); // => [1, 2]
 * ```
 */
export function peekAsync<S extends AsyncSource>(
  data: S,
  callback: (item: AsyncItemOf<S>) => unknown,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.peekAsync", data, peeking(callback));
}

function peeking<T>(callback: Callback<T>): Step<T, T> {
  return {
    check: (operation) => checkFunction(operation, "callback", callback),
    callback,
    accept: (item) => item,
  };
}
