import { checkWhole } from "../core/arguments/checks.js";
import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { sliding } from "./internal/chunks.js";

/**
 * Yield every full window of `size` items, each starting `step` items after the last. A `step`
 * beyond `size` leaves gaps. Holds one window. To keep a short tail, use `chunkwiseOverlap`. To
 * destructure the windows, use {@link tupleWindows}.
 *
 * @example
 * ```ts
 * [...single.windows([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
 * [...single.windows([1, 2, 3, 4, 5, 6, 7], 2, 3)]; // => [[1, 2], [4, 5]]
 * ```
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
