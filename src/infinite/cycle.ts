import { checkCount } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { tabulate } from "../core/engine/tabulate.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Repeat the whole sequence `times` times, or forever by default.
 *
 * @example
 * ```ts
 * [...single.limit(infinite.cycle([1, 2]), 5)]; // => [1, 2, 1, 2, 1]
 * [...infinite.cycle("ab", 2)]; // => ["a", "b", "a", "b"]
 * ```
 *
 * The input is read only once. Its items are yielded as they are read, and held if they will be
 * needed again. If the input is empty, it ends immediately.
 */
export function cycle<S extends Source>(data: S, times?: number): Generator<ItemOf<S>, void> {
  return runStep("infinite.cycle", data, cycling(times));
}

/**
 * Like {@link cycle}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(infinite.cycleAsync(Promise.resolve([1, 2]), 2)); // => [1, 2, 1, 2]
 * ```
 */
export function cycleAsync<S extends AsyncSource>(
  data: S,
  times?: number,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("infinite.cycleAsync", data, cycling(times));
}

function cycling<T>(times = Infinity): Step<T, T> {
  const held: T[] = [];
  return {
    check: (operation) => checkCount(operation, "times", times),
    isDone: () => times === 0,
    accept(item) {
      if (times > 1) held.push(item);
      return item;
    },
    flush: () =>
      held.length === 0
        ? []
        : tabulate((index) => held[index % held.length] as T, held.length * (times - 1)),
  };
}
