import { checkCount } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { tabulate } from "../core/engine/tabulate.js";
import { deferIfPromise } from "../core/host/promises.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the items, then repeat `filler` until the total reaches `length`. A longer input is not cut
 * short. `length` may be `Infinity`.
 *
 * @example
 * ```ts
 * [...single.padEnd([1, 2], 4, 0)]; // => [1, 2, 0, 0]
 * [...single.padEnd([1, 2], 1, 0)]; // => [1, 2]
 * ```
 */
export function padEnd<S extends Source, Filler>(
  data: S,
  length: number,
  filler: Filler,
): Generator<ItemOf<S> | Filler, void> {
  return runStep("single.padEnd", data, padding(length, filler));
}

/**
 * Like {@link padEnd}, awaiting `filler` if it is needed.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.padEndAsync([1], 2, Promise.resolve(0))); // => [1, 0]
 * ```
 */
export function padEndAsync<S extends AsyncSource, Filler>(
  data: S,
  length: number,
  filler: Filler,
): AsyncGenerator<AsyncItemOf<S> | Awaited<Filler>, void> {
  deferIfPromise(filler);
  return runStepAsync("single.padEndAsync", data, padding(length, filler as Awaited<Filler>));
}

function padding<T, Filler>(length: number, filler: Filler): Step<T, T | Filler> {
  let count = 0;
  return {
    check: (operation) => checkCount(operation, "length", length),
    accept(item) {
      count++;
      return item;
    },
    flush: () => tabulate(() => filler, length - count),
  };
}
