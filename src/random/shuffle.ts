import {
  bufferThenYield,
  bufferThenYieldAsync,
  type Rearrange,
} from "../core/engine/bufferThenYield.js";
import { clearSlot } from "../core/engine/sync/drainingCursor.js";
import { tabulate } from "../core/engine/tabulate.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { checkedRng, drawBelow, type Rng } from "./internal/rng.js";

/**
 * Yield the items in random order. To pick only a few of many items, `sample` needs less memory.
 *
 * @example
 * ```ts
 * [...random.shuffle([1, 2, 3, 4, 5], random.seeded(1))]; // => [4, 1, 3, 5, 2]
 * ```
 *
 * Every order is equally likely. Reads and holds the whole input. `rng` defaults to `Math.random`,
 * and is called once for each item yielded.
 */
export function shuffle<S extends Source>(data: S, rng?: Rng): Generator<ItemOf<S>, void> {
  return bufferThenYield("random.shuffle", data, shuffling(checkedRng("random.shuffle", rng)));
}

/**
 * Like {@link shuffle}, for async sources.
 *
 * @example
 * ```ts
 * const shuffled = random.shuffleAsync(Promise.resolve([1, 2, 3, 4, 5]), random.seeded(1));
 * await transform.toArrayAsync(shuffled); // => [4, 1, 3, 5, 2]
 * ```
 */
export function shuffleAsync<S extends AsyncSource>(
  data: S,
  rng?: Rng,
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "random.shuffleAsync";
  return bufferThenYieldAsync(operation, data, shuffling(checkedRng(operation, rng)));
}

/** Fisher–Yates, a draw for each item as it is read. Those from `given` on are still to come. */
function shuffling<T>(rng: Rng): Rearrange<T, T> {
  return (items) =>
    tabulate((given) => {
      const index = given + drawBelow(items.length - given, rng);
      const item = items[index] as T;
      items[index] = items[given] as T;
      clearSlot(items, given);
      return item;
    }, items.length);
}
