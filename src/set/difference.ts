import { Counter } from "../core/containers/counter.js";
import { afterOthers } from "../core/engine/lookup.js";
import { SKIP } from "../core/engine/markers.js";
import { runMultiStep, runMultiStepAsync, type MultiStep } from "../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the items of `data`, minus those of `others`. Duplicates count: each item in `others`
 * removes one equal item from `data`, the earliest that is left. To remove every occurrence, use
 * {@link differenceBy}.
 *
 * @example
 * ```ts
 * [...set.difference([1, 2, 1, 3, 1], [1], [3, 1])]; // => [2, 1]
 * ```
 *
 * Reads all of `others` first and holds a count for each value, then streams `data`.
 */
export function difference<S extends Source>(
  data: S,
  ...others: Source[]
): Generator<ItemOf<S>, void> {
  const step = cancelling<ItemOf<S>>(others.length);
  return runMultiStep("set.difference", [data, ...others], step, namesOf(others));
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
  const step = cancelling<AsyncItemOf<S>>(others.length);
  return runMultiStepAsync("set.differenceAsync", [data, ...others], step, namesOf(others));
}

function cancelling<T>(otherCount: number): MultiStep<unknown, T> {
  const others = new Counter();
  const table = { add: (other: unknown) => others.add(other, 1) };
  return afterOthers<T, unknown, T>(1 + otherCount, table, {
    accept(item) {
      if (others.get(item) === 0) return item;
      others.add(item, -1);
      return SKIP;
    },
  });
}

function namesOf(others: unknown[]): string[] {
  return ["data", ...others.map((_, index) => `others[${index}]`)];
}
