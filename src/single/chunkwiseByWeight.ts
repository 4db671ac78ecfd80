import { checkAmount } from "../core/arguments/checks.js";
import { SKIP } from "../core/engine/markers.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type {
  AsyncItemOf,
  AsyncSource,
  Callback,
  ItemOf,
  MaybePromise,
  Source,
} from "../core/types.js";
import { flatMap, flatMapAsync } from "./flatMap.js";

/**
 * Split the items into arrays whose total weight is at most `maxWeight`.
 *
 * @example
 * ```ts
 * const words = ["a", "bc", "defgh", "i"];
 * [...single.chunkwiseByWeight(words, 3, (word) => word.length)]; // => [["a", "bc"], ["defgh"], ["i"]]
 * ```
 *
 * A chunk is yielded when the next item does not fit into it. An item that is heavier than
 * `maxWeight` is yielded immediately, in a chunk of its own. Holds one chunk. Throws an
 * `InvalidArgumentError` if a weight is not a number of at least 0.
 */
export function chunkwiseByWeight<S extends Source>(
  data: S,
  maxWeight: number,
  weigh: (item: ItemOf<S>) => number,
): Generator<ItemOf<S>[], void> {
  const operation = "single.chunkwiseByWeight";
  const chunkLists = runStep(operation, data, packing(operation, maxWeight, weigh));
  return flatMap(chunkLists, (chunks) => chunks);
}

/**
 * Like {@link chunkwiseByWeight}, awaiting the weights.
 *
 * @example
 * ```ts
 * const results = single.chunkwiseByWeightAsync([1, 2, 3], 3, async (n) => n);
 * await transform.toArrayAsync(results); // => [[1, 2], [3]]
 * ```
 */
export function chunkwiseByWeightAsync<S extends AsyncSource>(
  data: S,
  maxWeight: number,
  weigh: (item: AsyncItemOf<S>) => MaybePromise<number>,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  const operation = "single.chunkwiseByWeightAsync";
  const chunkLists = runStepAsync(operation, data, packing(operation, maxWeight, weigh));
  return flatMapAsync(chunkLists, (chunks) => chunks);
}

/** Yields lists of chunks, since a heavy item completes two: the one before it and its own. */
function packing<T>(
  operation: string,
  maxWeight: number,
  weigh: Callback<T, number>,
): Step<T, T[][], number> {
  checkAmount(operation, "maxWeight", maxWeight);
  let chunk: T[] = [];
  let total = 0;
  function cut(): T[][] {
    const finished = chunk.length > 0 ? [chunk] : [];
    chunk = [];
    total = 0;
    return finished;
  }
  return {
    check: (_, checkCallback) => checkCallback(operation, "weigh", weigh),
    callback: weigh,
    accept(item, weight) {
      checkAmount(operation, "weigh()", weight);
      if (weight > maxWeight) return [...cut(), [item]];
      const finished = total + weight > maxWeight ? cut() : SKIP;
      chunk.push(item);
      total += weight;
      return finished;
    },
    flush: () => [cut()],
  };
}
