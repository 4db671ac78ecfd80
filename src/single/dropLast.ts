import { checkCount } from "../core/arguments/checks.js";
import { Queue } from "../core/containers/queue.js";
import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield all but the last `count` items. Reads `count` items ahead and holds them. If `count` is
 * `Infinity`, it reads nothing.
 *
 * @example
 * ```ts
 * [...single.dropLast([1, 2, 3, 4], 1)]; // => [1, 2, 3]
 * ```
 */
export function dropLast<S extends Source>(data: S, count: number): Generator<ItemOf<S>, void> {
  return runStep("single.dropLast", data, droppingLast(count));
}

/**
 * Like {@link dropLast}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.dropLastAsync([1, 2, 3], 2)); // => [1]
 * ```
 */
export function dropLastAsync<S extends AsyncSource>(
  data: S,
  count: number,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.dropLastAsync", data, droppingLast(count));
}

function droppingLast<T>(count: number): Step<T, T> {
  const held = new Queue<T>();
  return {
    check: (operation) => checkCount(operation, "count", count),
    isDone: () => count === Infinity,
    accept(item) {
      held.push(item);
      return held.size > count ? held.take() : SKIP;
    },
  };
}
