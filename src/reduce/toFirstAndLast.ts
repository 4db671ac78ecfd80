import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Pair, Source } from "../core/types.js";
import { requiring } from "./requiring.js";

/**
 * Read all items and return the first and the last. A single item is both; none is a `LengthError`.
 *
 * @example
 * ```ts
 * reduce.toFirstAndLast("abc"); // => ["a", "c"]
 * ```
 */
export function toFirstAndLast<S extends Source>(data: S): Pair<ItemOf<S>> {
  return runFold("reduce.toFirstAndLast", data, requiring(1, keepingEnds()));
}

/**
 * Like {@link toFirstAndLast}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toFirstAndLastAsync([Promise.resolve(1)]); // => [1, 1]
 * ```
 */
export function toFirstAndLastAsync<S extends AsyncSource>(data: S): Promise<Pair<AsyncItemOf<S>>> {
  return runFoldAsync("reduce.toFirstAndLastAsync", data, requiring(1, keepingEnds()));
}

function keepingEnds<T>(): Fold<T, Pair<T> | undefined> {
  let ends: Pair<T> | undefined;
  return {
    accept(item) {
      if (ends) ends[1] = item;
      else ends = [item, item];
    },
    result: () => ends,
  };
}
