import type { Accumulator } from "../core/engine/accumulator.js";
import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { requiring } from "./requiring.js";

/**
 * Read all items and return the last. No items are a `LengthError`; `collect.last` gives
 * `undefined` instead.
 *
 * @example
 * ```ts
 * reduce.toLast("abc"); // => "c"
 * reduce.toLast([]); // throws LengthError
 * ```
 */
export function toLast<S extends Source>(data: S): ItemOf<S> {
  return runFold("reduce.toLast", data, requiring(1, keepingLast()));
}

/**
 * Like {@link toLast}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toLastAsync([1, Promise.resolve(2)]); // => 2
 * ```
 */
export function toLastAsync<S extends AsyncSource>(data: S): Promise<AsyncItemOf<S>> {
  return runFoldAsync("reduce.toLastAsync", data, requiring(1, keepingLast()));
}

export function keepingLast<T>(): Accumulator<T, T | undefined> {
  let last: T | undefined;
  return { accept: (item) => (last = item), result: () => last };
}
