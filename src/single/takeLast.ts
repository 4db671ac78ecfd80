import { checkCount } from "../core/arguments/checks.js";
import { Queue } from "../core/containers/queue.js";
import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the last `count` items, once the input has ended. Holds `count` items. If `count` is 0, it
 * reads nothing.
 *
 * @example
 * ```ts
 * [...single.takeLast([1, 2, 3, 4], 2)]; // => [3, 4]
 * ```
 */
export function takeLast<S extends Source>(data: S, count: number): Generator<ItemOf<S>, void> {
  return runStep("single.takeLast", data, takingLast(count));
}

/**
 * Like {@link takeLast}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.takeLastAsync([1, 2, 3], 2)); // => [2, 3]
 * ```
 */
export function takeLastAsync<S extends AsyncSource>(
  data: S,
  count: number,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.takeLastAsync", data, takingLast(count));
}

function takingLast<T>(count: number): Step<T, T> {
  const held = new Queue<T>();
  return {
    check: (operation) => checkCount(operation, "count", count),
    isDone: () => count === 0,
    accept(item) {
      if (held.size === count) held.take();
      held.push(item);
      return SKIP;
    },
    *flush() {
      while (held.size > 0) yield held.take();
    },
  };
}
