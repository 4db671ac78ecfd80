import { checkAllocationSize } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { chunking } from "./internal/chunks.js";

/**
 * Split the items into arrays of `size`, and pad the last array with `filler`. `size` can be at
 * most 1,000,000. Holds one chunk.
 *
 * @example
 * ```ts
 * [...single.chunkwiseFilled([1, 2, 3], 2, null)]; // => [[1, 2], [3, null]]
 * ```
 */
export function chunkwiseFilled<S extends Source, Filler>(
  data: S,
  size: number,
  filler: Filler,
): Generator<(ItemOf<S> | Filler)[], void> {
  return runStep("single.chunkwiseFilled", data, padding<ItemOf<S> | Filler>(size, filler));
}

/**
 * Like {@link chunkwiseFilled}, for async sources. `filler` is not awaited.
 *
 * @example
 * ```ts
 * const results = single.chunkwiseFilledAsync([1, 2, 3], 2, 0);
 * await transform.toArrayAsync(results); // => [[1, 2], [3, 0]]
 * ```
 */
export function chunkwiseFilledAsync<S extends AsyncSource, Filler>(
  data: S,
  size: number,
  filler: Filler,
): AsyncGenerator<(AsyncItemOf<S> | Filler)[], void> {
  const step = padding<AsyncItemOf<S> | Filler>(size, filler);
  return runStepAsync("single.chunkwiseFilledAsync", data, step);
}

function padding<T>(size: number, filler: T): Step<T, T[]> {
  const { accept, flush } = chunking<T>(size);
  const pad = (chunk: T[]) => chunk.concat(new Array<T>(size - chunk.length).fill(filler));
  return {
    check: (operation) => checkAllocationSize(operation, "size", size, 1),
    accept,
    flush: () => Array.from(flush!(), pad),
  };
}
