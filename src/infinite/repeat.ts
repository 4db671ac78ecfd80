import { tabulate, tabulateAsync } from "../core/engine/tabulate.js";
import { keepForLater } from "../core/host/promises.js";
import type { MaybePromise } from "../core/types.js";

/**
 * Yield the same item forever. To repeat it a fixed number of times, use `single.repeat`.
 *
 * @example
 * ```ts
 * [...multi.zip("ab", infinite.repeat(0))]; // => [["a", 0], ["b", 0]]
 * ```
 */
export function repeat<T>(item: T): Generator<T, void> {
  return tabulate(() => item);
}

/**
 * Like {@link repeat}, awaiting `item`.
 *
 * @example
 * ```ts
 * const sevens = infinite.repeatAsync(Promise.resolve(7));
 * await transform.toArrayAsync(single.limitAsync(sevens, 2)); // => [7, 7]
 * ```
 */
export function repeatAsync<T>(item: T): AsyncGenerator<Awaited<T>, void> {
  const kept = keepForLater(item as MaybePromise<Awaited<T>>);
  return tabulateAsync(() => kept);
}
