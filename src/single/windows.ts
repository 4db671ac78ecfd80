import { checkWhole } from "../core/arguments/checks.js";
import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { sliding } from "./internal/chunks.js";

/**
 * Yield a sliding window of `size` items, which moves forward by `step` items each time.
 *
 * @example
 * ```ts
 * [...single.windows([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
 * [...single.windows([1, 2, 3, 4, 5, 6, 7], 2, 3)]; // => [[1, 2], [4, 5]]
 * ```
 *
 * Only full windows are yielded: to keep a partial one at the end, use `chunkwiseOverlap`. If
 * `step` is greater than `size`, the items between windows are skipped. Holds one window. To have
 * the windows typed as tuples, use {@link tupleWindows}.
 */
export function windows<S extends Source>(
  data: S,
  size: number,
  step = 1,
): Generator<ItemOf<S>[], void> {
  checkWhole("single.windows", "size", size, 1);
  checkWhole("single.windows", "step", step, 1);
  return runStep("single.windows", data, sliding(size, step));
}

/**
 * Like {@link windows}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.windowsAsync([1, 2, 3], 2)); // => [[1, 2], [2, 3]]
 * ```
 */
export function windowsAsync<S extends AsyncSource>(
  data: S,
  size: number,
  step = 1,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  checkWhole("single.windowsAsync", "size", size, 1);
  checkWhole("single.windowsAsync", "step", step, 1);
  return runStepAsync("single.windowsAsync", data, sliding(size, step));
}
