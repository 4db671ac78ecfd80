import { bufferThenYield, bufferThenYieldAsync } from "../core/engine/bufferThenYield.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { firstIndicesOf, itemsAt, swap } from "./internal/rows.js";

/**
 * Yield each distinct ordering of all the items only once, even if the input has equal items. The
 * duplicates are never generated.
 *
 * @example
 * ```ts
 * [...combinatorics.distinctPermutations([7, 0, 7])]; // => [[7, 7, 0], [7, 0, 7], [0, 7, 7]]
 * ```
 *
 * Items are compared as in a `Set`. Results are in lexicographic order, with items ranked by where
 * they first appear in the input. So the first result has equal items next to each other. Reads and
 * holds the whole input.
 */
export function distinctPermutations<S extends Source>(data: S): Generator<ItemOf<S>[], void> {
  return bufferThenYield("combinatorics.distinctPermutations", data, arrangementsOf);
}

/**
 * Like {@link distinctPermutations}, for async sources.
 *
 * @example
 * ```ts
 * const orders = combinatorics.distinctPermutationsAsync(Promise.resolve([0, 0, 1]));
 * await transform.toArrayAsync(orders); // => [[0, 0, 1], [0, 1, 0], [1, 0, 0]]
 * ```
 */
export function distinctPermutationsAsync<S extends AsyncSource>(
  data: S,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return bufferThenYieldAsync("combinatorics.distinctPermutationsAsync", data, arrangementsOf);
}

function* arrangementsOf<T>(items: readonly T[]): Generator<T[], void> {
  const indices = firstIndicesOf(items);
  do yield itemsAt(items, indices);
  while (rearrange(indices));
}

/** Moves on to the next arrangement in dictionary order, if there is one. */
function rearrange(indices: number[]): boolean {
  const last = indices.length - 1;
  // A falling tail is in its last arrangement, so the place before it has to rise.
  let place = last - 1;
  while (place >= 0 && indices[place]! >= indices[place + 1]!) place--;
  if (place < 0) return false;
  let successor = last;
  while (indices[successor]! <= indices[place]!) successor--;
  swap(indices, place, successor);
  for (let left = place + 1, right = last; left < right; left++, right--)
    swap(indices, left, right);
  return true;
}
