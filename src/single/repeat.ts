import { checkCount } from "../core/arguments/checks.js";
import { tabulate, tabulateAsync } from "../core/engine/tabulate.js";
import { keepForLater } from "../core/host/promises.js";
import type { MaybePromise } from "../core/types.js";

/**
 * Yield `item` the given number of times. To repeat it forever, use `infinite.repeat`.
 *
 * @example
 * ```ts
 * [...single.repeat("a", 3)]; // => ["a", "a", "a"]
 * ```
 */
export function repeat<T>(item: T, repetitions: number): Generator<T, void> {
  checkCount("single.repeat", "repetitions", repetitions);
  return tabulate(() => item, repetitions);
}

/**
 * Like {@link repeat}, awaiting `item`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.repeatAsync(Promise.resolve(1), 2)); // => [1, 1]
 * ```
 */
export function repeatAsync<T>(item: T, repetitions: number): AsyncGenerator<Awaited<T>, void> {
  checkCount("single.repeatAsync", "repetitions", repetitions);
  const kept = keepForLater(item as MaybePromise<Awaited<T>>);
  return tabulateAsync(() => kept, repetitions);
}
