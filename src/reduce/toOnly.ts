import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { requiring } from "./requiring.js";
import { keepingLast } from "./toLast.js";

/**
 * Return the one item that the input has. None, or a second, is a `LengthError`. Reads two at most.
 *
 * @example
 * ```ts
 * reduce.toOnly(new Set([7, 7])); // => 7
 * reduce.toOnly(infinite.count()); // throws LengthError
 * ```
 */
export function toOnly<S extends Source>(data: S): ItemOf<S> {
  return runFold("reduce.toOnly", data, requiring(1, keepingLast(), true));
}

/**
 * Like {@link toOnly}, for async sources.
 *
 * @example
 * ```ts
 * await reduce.toOnlyAsync([Promise.resolve(7)]); // => 7
 * ```
 */
export function toOnlyAsync<S extends AsyncSource>(data: S): Promise<AsyncItemOf<S>> {
  return runFoldAsync("reduce.toOnlyAsync", data, requiring(1, keepingLast(), true));
}
