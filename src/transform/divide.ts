import { runStep, runStepAsync } from "../core/engine/runStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { inParts } from "./internal/parts.js";

/**
 * Cut the items into `count` contiguous arrays whose lengths differ by at most one, the longer
 * first. Reads and holds the whole input. For arrays of a given size, use `single.chunkwise`.
 *
 * @example
 * ```ts
 * [...transform.divide([1, 2, 3, 4, 5], 2)]; // => [[1, 2, 3], [4, 5]]
 * [...transform.divide([1], 2)]; // => [[1], []]
 * ```
 */
export function divide<S extends Source>(data: S, count: number): Generator<ItemOf<S>[], void> {
  return runStep("transform.divide", data, inParts(count, contiguous));
}

/**
 * Like {@link divide}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(transform.divideAsync([1, 2, 3], 2)); // => [[1, 2], [3]]
 * ```
 */
export function divideAsync<S extends AsyncSource>(
  data: S,
  count: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync("transform.divideAsync", data, inParts(count, contiguous));
}

function contiguous<T>(items: T[], count: number, index: number): T[] {
  const size = Math.floor(items.length / count);
  const longer = items.length % count;
  const start = index * size + Math.min(index, longer);
  return items.slice(start, start + (index < longer ? size + 1 : size));
}
