import { openChain, openChainAsync } from "../core/engine/chainCursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield all the items of the first input, then those of the second, and so on. If the inputs come
 * from an iterable, use {@link chainAll}.
 *
 * @example
 * ```ts
 * [...multi.chain([1, 2], "ab")]; // => [1, 2, "a", "b"]
 * ```
 *
 * All arguments are checked at the call, and the first input is opened then. Each later input is
 * opened when it is reached. If you stop before that, the input is closed only if it is already an
 * iterator, a stream over an iterator, or a stream with a `finalize`.
 */
export function chain<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void> {
  return openChain<Inputs[number]>("multi.chain", inputs);
}

/**
 * Like {@link chain}, for async sources. An input that is a promise is awaited when it is reached.
 * If it is never reached, its rejection is ignored. To read all the inputs at once, use
 * `flow.merge`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(multi.chainAsync(Promise.resolve([1]), "a")); // => [1, "a"]
 * ```
 */
export function chainAsync<Inputs extends AsyncSource[]>(
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void> {
  return openChainAsync<Inputs[number]>("multi.chainAsync", inputs);
}
