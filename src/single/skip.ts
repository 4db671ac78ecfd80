import { checkCount, checkWhole } from "../core/arguments/checks.js";
import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Skip `count` items, and yield the rest. With `offset`, the first `offset` items are yielded
 * before the skipping starts. If `count` is `Infinity`, it stops reading after those.
 *
 * @example
 * ```ts
 * [...single.skip([1, 2, 3, 4], 2)]; // => [3, 4]
 * [...single.skip([1, 2, 3, 4], 2, 1)]; // => [1, 4]
 * ```
 */
export function skip<S extends Source>(
  data: S,
  count: number,
  offset = 0,
): Generator<ItemOf<S>, void> {
  return runStep("single.skip", data, skipping(count, offset));
}

/**
 * Like {@link skip}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.skipAsync([1, 2, 3], 2)); // => [3]
 * ```
 */
export function skipAsync<S extends AsyncSource>(
  data: S,
  count: number,
  offset = 0,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.skipAsync", data, skipping(count, offset));
}

function skipping<T>(count: number, offset: number): Step<T, T> {
  let read = 0;
  return {
    check(operation) {
      checkCount(operation, "count", count);
      checkWhole(operation, "offset", offset);
    },
    isDone: () => count === Infinity && read === offset,
    accept: (item) => (++read > offset && read <= offset + count ? SKIP : item),
  };
}
