import { checkFunction } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { keepForLater } from "../core/host/promises.js";
import type { Callback, MaybePromise } from "../core/types.js";
import { repeat } from "./repeat.js";

/**
 * Yield `seed`, `next(seed)`, `next(next(seed))` and so on, forever. `next` is called only when its
 * result is needed. If the sequence should end, or needs a state that is separate from its items,
 * use `unfold`.
 *
 * @example
 * ```ts
 * [...single.limit(infinite.iterate(1, (n) => n * 2), 4)]; // => [1, 2, 4, 8]
 * ```
 */
export function iterate<T>(seed: T, next: (item: T) => T): Generator<T, void> {
  return runStep("infinite.iterate", repeat(0), iterating(seed, next));
}

/**
 * Like {@link iterate}, awaiting `seed` and each result of `next`.
 *
 * @example
 * ```ts
 * const doubles = infinite.iterateAsync(1, async (n) => n * 2);
 * await transform.toArrayAsync(single.limitAsync(doubles, 3)); // => [1, 2, 4]
 * ```
 */
export function iterateAsync<T>(
  seed: MaybePromise<T>,
  next: (item: T) => MaybePromise<T>,
): AsyncGenerator<T, void> {
  return runStepAsync("infinite.iterateAsync", repeat(0), iterating(keepForLater(seed), next));
}

/** Runs over an endless input, whose items only say that one more is wanted. */
function iterating<T>(seed: MaybePromise<T>, next: Callback<T, T>): Step<unknown, T, T> {
  let latest: T;
  let count = 0;
  return {
    check: (operation) => checkFunction(operation, "next", next),
    callback: () => (count++ === 0 ? seed : next(latest)),
    accept: (_, item) => (latest = item),
  };
}
