import { openChain, openChainAsync } from "../core/engine/chainCursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Yield the items of one input after another. All are checked at the call, where the first is
 * opened. Each later one is opened when its turn comes, and if that never comes is closed only if
 * it is already an iterator, a stream over one, or a stream with a `finalize`. For a source of
 * sources, use {@link chainAll}.
 *
 * @example
 * ```ts
 * [...multi.chain([1, 2], "ab")]; // => [1, 2, "a", "b"]
 * ```
 */
export function chain<Inputs extends Source[]>(
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void> {
  return openChain<Inputs[number]>("multi.chain", inputs);
}

/**
 * Like {@link chain}, for async sources. An input that is a promise is awaited in its turn, and its
 * rejection is dropped if that never comes. To read the inputs at once, use `flow.merge`.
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
