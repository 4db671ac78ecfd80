import { checkWhole } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { requiring } from "./requiring.js";

/**
 * Read as far as the item at `index`, counted from 0, and close the input. Too few items are a
 * `LengthError`.
 *
 * @example
 * ```ts
 * reduce.toNth("abc", 1); // => "b"
 * reduce.toNth("abc", 3); // throws LengthError
 * ```
 */
export function toNth<S extends Source>(data: S, index: number): ItemOf<S> {
  return runFold("reduce.toNth", data, keepingNth(index));
}

/**
 * Like {@link toNth}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toNthAsync(infinite.countAsync(10), 2); // => 12
 * ```
 */
export function toNthAsync<S extends AsyncSource>(data: S, index: number): Promise<AsyncItemOf<S>> {
  return runFoldAsync("reduce.toNthAsync", data, keepingNth(index));
}

function keepingNth<T>(index: number): Fold<T, T> {
  let latest: T | undefined;
  let count = 0;
  // A bad index must reach `check` without throwing here.
  const needed = typeof index === "number" ? index + 1 : 0;
  return requiring(needed, {
    check: (operation) => checkWhole(operation, "index", index),
    isDone: () => count === needed,
    accept(item) {
      latest = item;
      count++;
    },
    result: () => latest,
  });
}
