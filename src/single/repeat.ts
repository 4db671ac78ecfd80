import { openAsync } from "../core/async/open.js";
import { runBody } from "../core/body.js";
import { checkCount } from "../core/checks.js";

/**
 * Give out `item`, `repetitions` times. For no end, use `infinite.repeat`.
 *
 * @example
 * ```ts
 * [...single.repeat("a", 3)]; // => ["a", "a", "a"]
 * ```
 */
export function repeat<T>(item: T, repetitions: number): Generator<T, void> {
  checkCount("single.repeat", "repetitions", repetitions);
  return runBody([], repeating(item, repetitions));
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
  return openAsync("single.repeatAsync", repeating(item, repetitions)) as AsyncGenerator<
    Awaited<T>,
    void
  >;
}

function* repeating<T>(item: T, repetitions: number): Generator<T, void> {
  for (let given = 0; given < repetitions; given++) yield item;
}
