import { checkCount } from "./core/arguments/checks.js";
import * as single from "./single/repeat.js";

/**
 * Yield `item` the given number of `times`, or forever if you leave that out. It combines
 * `single.repeat` and `infinite.repeat`.
 *
 * @example
 * ```ts
 * [...repeat("a", 2)]; // => ["a", "a"]
 * [...zip([1, 2], repeat("a"))]; // => [[1, "a"], [2, "a"]]
 * ```
 */
export function repeat<T>(item: T, times = Infinity): Generator<T, void> {
  checkCount("repeat", "times", times);
  return single.repeat(item, times);
}

/**
 * Like {@link repeat}, as an async source. An item that is a promise is awaited.
 *
 * @example
 * ```ts
 * await toArrayAsync(repeatAsync(Promise.resolve("a"), 2)); // => ["a", "a"]
 * ```
 */
export function repeatAsync<T>(item: T, times = Infinity): AsyncGenerator<Awaited<T>, void> {
  checkCount("repeatAsync", "times", times);
  return single.repeatAsync(item, times);
}
