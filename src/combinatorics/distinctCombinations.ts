import { checkCount } from "../core/arguments/checks.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { firstIndicesOf, itemsAt } from "./internal/rows.js";
import { yieldTuples, yieldTuplesAsync } from "./internal/tuples.js";

/**
 * Like {@link combinations}, but yields each distinct combination only once, even if the input has
 * equal items. The duplicates are never generated.
 *
 * @example
 * ```ts
 * [...combinatorics.distinctCombinations([7, 0, 7], 2)]; // => [[7, 7], [7, 0]]
 * ```
 *
 * Items are compared as in a `Set`. Results are in lexicographic order, with items ranked by where
 * they first appear in the input. So equal items are next to each other in a result. Reads and
 * holds the input as `combinations` does.
 */
export function distinctCombinations<S extends Source>(
  data: S,
  length: number,
): Generator<ItemOf<S>[], void> {
  checkCount("combinatorics.distinctCombinations", "length", length);
  return yieldTuples("combinatorics.distinctCombinations", data, length, choicesOf);
}

/**
 * Like {@link distinctCombinations}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(combinatorics.distinctCombinationsAsync("aab", 1)); // => [["a"], ["b"]]
 * ```
 */
export function distinctCombinationsAsync<S extends AsyncSource>(
  data: S,
  length: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  checkCount("combinatorics.distinctCombinationsAsync", "length", length);
  return yieldTuplesAsync("combinatorics.distinctCombinationsAsync", data, length, choicesOf);
}

function* choicesOf<T>(items: readonly T[], length: number): Generator<T[], void> {
  if (length > items.length) return;
  const indices = firstIndicesOf(items);
  const pool = itemsAt(items, indices);
  // For each position in the pool, the first one after it that has another item.
  const nextOther = indices.map(() => pool.length);
  for (let at = pool.length - 2; at >= 0; at--)
    nextOther[at] = indices[at] === indices[at + 1] ? nextOther[at + 1]! : at + 1;

  const chosen = Array.from({ length }, (_, place) => place);
  for (;;) {
    yield itemsAt(pool, chosen);
    // The rightmost place that can move on, and leave enough items for the places after it.
    let place = length - 1;
    while (place >= 0 && nextOther[chosen[place]!]! + length - place > pool.length) place--;
    if (place < 0) return;
    for (let at = nextOther[chosen[place]!]!; place < length; place++) chosen[place] = at++;
  }
}
