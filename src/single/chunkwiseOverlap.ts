import { checkBoolean, checkCount, checkWhole, invalid } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { sliding } from "./internal/chunks.js";

/**
 * Split the items into overlapping arrays of `size`. Each array starts with the last `overlap`
 * items of the previous one.
 *
 * @example
 * ```ts
 * [...single.chunkwiseOverlap([1, 2, 3, 4], 3, 1)]; // => [[1, 2, 3], [3, 4]]
 * [...single.chunkwiseOverlap([1, 2, 3, 4], 3, 1, false)]; // => [[1, 2, 3]]
 * ```
 *
 * A partial chunk at the end is yielded only if it has at least one new item. Pass `false` as the
 * last argument to drop it in any case. Holds one chunk.
 */
export function chunkwiseOverlap<S extends Source>(
  data: S,
  size: number,
  overlap: number,
  includeIncompleteTail = true,
): Generator<ItemOf<S>[], void> {
  const operation = "single.chunkwiseOverlap";
  return runStep(operation, data, overlapping(operation, size, overlap, includeIncompleteTail));
}

/**
 * Like {@link chunkwiseOverlap}, for async sources.
 *
 * @example
 * ```ts
 * const results = single.chunkwiseOverlapAsync([1, 2, 3], 2, 1);
 * await transform.toArrayAsync(results); // => [[1, 2], [2, 3]]
 * ```
 */
export function chunkwiseOverlapAsync<S extends AsyncSource>(
  data: S,
  size: number,
  overlap: number,
  includeIncompleteTail = true,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  const operation = "single.chunkwiseOverlapAsync";
  const step = overlapping<AsyncItemOf<S>>(operation, size, overlap, includeIncompleteTail);
  return runStepAsync(operation, data, step);
}

function overlapping<T>(
  operation: string,
  size: number,
  overlap: number,
  keepsTail: boolean,
): Step<T, T[]> {
  checkCount(operation, "size", size, 1);
  checkWhole(operation, "overlap", overlap);
  if (overlap >= size) throw invalid(operation, "overlap", `less than size (${size})`, overlap);
  checkBoolean(operation, "includeIncompleteTail", keepsTail);
  return sliding(size, size - overlap, keepsTail);
}
