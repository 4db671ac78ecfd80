import { Bag } from "../core/containers/bag.js";
import { afterOthers } from "../core/engine/lookup.js";
import { SKIP } from "../core/engine/markers.js";
import { runPickingStep, runPickingStepAsync, type PickingStep } from "../core/engine/picking.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Give out `data` without the items of `others`, as multisets: each occurrence in any of them
 * cancels the earliest one left in `data`. Reads all of `others` first and holds a count for each
 * value, then streams `data`. To drop every occurrence, use {@link differenceBy}.
 *
 * @example
 * ```ts
 * [...set.difference([1, 2, 1, 3, 1], [1], [3, 1])]; // => [2, 1]
 * ```
 */
export function difference<S extends Source>(
  data: S,
  ...others: Source[]
): Generator<ItemOf<S>, void> {
  return runPickingStep(
    "set.difference",
    [data, ...others],
    cancelling<ItemOf<S>>(others.length),
    nameAt,
  );
}

/**
 * Like {@link difference}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(set.differenceAsync([1, 2, 1], Promise.resolve([1]))); // => [2, 1]
 * ```
 */
export function differenceAsync<S extends AsyncSource>(
  data: S,
  ...others: AsyncSource[]
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runPickingStepAsync(
    "set.differenceAsync",
    [data, ...others],
    cancelling<AsyncItemOf<S>>(others.length),
    nameAt,
  );
}

function cancelling<T>(otherCount: number): PickingStep<unknown, T> {
  const others = new Bag();
  const holding = { hold: (other: unknown) => others.add(other) };
  return afterOthers<T, unknown, T>(1 + otherCount, holding, {
    accept: (item) => (others.remove(item) ? SKIP : item),
  });
}

function nameAt(index: number): string {
  return index === 0 ? "data" : `others[${index - 1}]`;
}
