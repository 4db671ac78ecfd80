import { checkCount } from "../core/arguments/checks.js";
import { runFold, runFoldAsync, type Fold } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { checkedRng, drawBelow, type Rng } from "./internal/rng.js";

/**
 * Pick `count` items from different positions, in random order, each pick as likely as any other.
 * If there are fewer, all are picked. Reads the whole input, unless `count` is 0, and holds `count`
 * items. Draws once from `rng`, by default `Math.random`, for each item read.
 *
 * @example
 * ```ts
 * random.sample("abcdefgh", 3, random.seeded(1)); // => ["c", "e", "d"]
 * ```
 */
export function sample<S extends Source>(data: S, count: number, rng?: Rng): ItemOf<S>[] {
  return runFold("random.sample", data, sampling(count, rng));
}

/**
 * Like {@link sample}, for async sources.
 *
 * @example
 * ```ts
 * await random.sampleAsync(Promise.resolve("abcdefgh"), 3, random.seeded(1)); // => ["c", "e", "d"]
 * ```
 */
export function sampleAsync<S extends AsyncSource>(
  data: S,
  count: number,
  rng?: Rng,
): Promise<AsyncItemOf<S>[]> {
  return runFoldAsync("random.sampleAsync", data, sampling(count, rng));
}

/** Shuffles each item in among those before it, but keeps only the first `count` places. */
function sampling<T>(count: number, rng: Rng | undefined): Fold<T, T[]> {
  const picked: T[] = [];
  let seen = 0;
  let checked: Rng;
  return {
    check(operation) {
      checkCount(operation, "count", count);
      checked = checkedRng(operation, rng);
    },
    isDone: () => count === 0,
    accept(item) {
      const place = drawBelow(++seen, checked);
      if (place >= count) return;
      if (seen <= count) picked.push(picked[place] as T);
      picked[place] = item;
    },
    result: () => picked,
  };
}
