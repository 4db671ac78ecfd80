import type { Accumulator } from "../core/engine/accumulator.js";
import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { requiring } from "./requiring.js";

/**
 * Read the first item and close the input. No items are a `LengthError`; `collect.first` gives
 * `undefined` instead.
 *
 * @example
 * ```ts
 * reduce.toFirst(infinite.count(7)); // => 7
 * reduce.toFirst([]); // throws LengthError
 * ```
 */
export function toFirst<S extends Source>(data: S): ItemOf<S> {
  return runFold("reduce.toFirst", data, requiring(1, keepingFirst()));
}

/**
 * Like {@link toFirst}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toFirstAsync(infinite.countAsync(7)); // => 7
 * ```
 */
export function toFirstAsync<S extends AsyncSource>(data: S): Promise<AsyncItemOf<S>> {
  return runFoldAsync("reduce.toFirstAsync", data, requiring(1, keepingFirst()));
}

export function keepingFirst<T>(): Accumulator<T, T | undefined> {
  const kept: T[] = [];
  return {
    isDone: () => kept.length > 0,
    accept: (item) => kept.push(item),
    result: () => kept[0],
  };
}
