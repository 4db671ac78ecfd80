import { checkCount } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { checkedRng, drawBelow, type Rng } from "./internal/rng.js";

/**
 * Pick `count` items at random, without replacement, and return them in random order. If the input
 * has fewer items, it returns them all.
 *
 * @example
 * ```ts
 * random.sample("abcdefgh", 3, random.seeded(1)); // => ["c", "e", "d"]
 * ```
 *
 * Every selection is equally likely. Reads the whole input, unless `count` is 0, and holds `count`
 * items. `rng` defaults to `Math.random`, and is called once for each item read.
 */
export function sample<S extends Source>(data: S, count: number, rng?: Rng): ItemOf<S>[] {
  checkCount("random.sample", "count", count);
  const reservoir = new Reservoir<ItemOf<S>>(count, checkedRng("random.sample", rng));
  return withItems("random.sample", "data", data, (items) => {
    if (count > 0) for (const item of items) reservoir.offer(item);
    return reservoir.picked;
  });
}

/**
 * Like {@link sample}, for async sources.
 *
 * @example
 * ```ts
 * await random.sampleAsync(Promise.resolve("abcdefgh"), 3, random.seeded(1)); // => ["c", "e", "d"]
 * ```
 */
export async function sampleAsync<S extends AsyncSource>(
  data: S,
  count: number,
  rng?: Rng,
): Promise<AsyncItemOf<S>[]> {
  checkCount("random.sampleAsync", "count", count);
  const reservoir = new Reservoir<AsyncItemOf<S>>(count, checkedRng("random.sampleAsync", rng));
  const input = openAsync("random.sampleAsync", data);
  await (count > 0 ? readAll(input, (item) => reservoir.offer(item)) : input.close());
  return reservoir.picked;
}

/** Shuffles each item in among those before it, but keeps only the first `count` places. */
class Reservoir<T> {
  readonly picked: T[] = [];
  private seen = 0;

  constructor(
    private readonly count: number,
    private readonly rng: Rng,
  ) {}

  offer(item: T): void {
    const { picked, count } = this;
    const place = drawBelow(++this.seen, this.rng);
    if (place >= count) return;
    if (this.seen <= count) picked.push(picked[place] as T);
    picked[place] = item;
  }
}
