import { runStep, runStepAsync } from "../core/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Pair, Source } from "../core/types.js";
import { sliding } from "./windows.js";

/**
 * Pair each item with the one after it. For longer stretches, use `windows`.
 *
 * @example
 * ```ts
 * [...single.pairwise([1, 2, 3])]; // => [[1, 2], [2, 3]]
 * ```
 */
export function pairwise<S extends Source>(data: S): Generator<Pair<ItemOf<S>>, void>;
export function pairwise(data: Source): Generator<unknown[], void> {
  return runStep("single.pairwise", data, sliding(2, 1));
}

/**
 * Like {@link pairwise}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.pairwiseAsync([1, 2, 3])); // => [[1, 2], [2, 3]]
 * ```
 */
export function pairwiseAsync<S extends AsyncSource>(
  data: S,
): AsyncGenerator<Pair<AsyncItemOf<S>>, void>;
export function pairwiseAsync(data: AsyncSource): AsyncGenerator<unknown[], void> {
  return runStepAsync("single.pairwiseAsync", data, sliding(2, 1));
}
