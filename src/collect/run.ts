import { checkCollector, type Collector } from "../core/engine/collector.js";
import { readUntil, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Feed the items to `collector` and return its result. Once the collector is done, reading stops
 * and the input is closed.
 *
 * @example
 * ```ts
 * collect.run([1, 2, 3], collect.all([collect.count(), collect.sum()])); // => [3, 6]
 * collect.run(infinite.count(), collect.first()); // => 1
 * ```
 */
export function run<S extends Source, R>(data: S, collector: Collector<ItemOf<S>, R>): R {
  checkCollector("collect.run", "collector", collector);
  const finish = withItems("collect.run", "data", data, (items) => {
    const { isDone, accept, result } = collector();
    if (isDone?.()) return result;
    for (const item of items) {
      accept(item);
      if (isDone?.()) break;
    }
    return result;
  });
  return finish();
}

/**
 * Like {@link run}, for async sources. Callbacks inside the collector are not awaited.
 *
 * @example
 * ```ts
 * await collect.runAsync([Promise.resolve(1), 2], collect.sum()); // => 3
 * ```
 */
export async function runAsync<S extends AsyncSource, R>(
  data: S,
  collector: Collector<AsyncItemOf<S>, R>,
): Promise<R> {
  checkCollector("collect.runAsync", "collector", collector);
  const input = openAsync("collect.runAsync", data);
  try {
    const { isDone, accept, result } = collector();
    const isLast = (item: AsyncItemOf<S>) => {
      accept(item);
      return isDone?.();
    };
    await (isDone?.() ? input.close() : readUntil(input, isLast));
    return result();
  } catch (error) {
    return input.throw(error);
  }
}
