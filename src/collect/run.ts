import { runFold, runFoldAsync } from "../core/engine/async/loop.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { collecting, type Collector } from "./internal/collector.js";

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
  return runFold("collect.run", data, collecting(collector));
}

/**
 * Like {@link run}, for async sources. Callbacks inside the collector are not awaited.
 *
 * @example
 * ```ts
 * await collect.runAsync([Promise.resolve(1), 2], collect.sum()); // => 3
 * ```
 */
export function runAsync<S extends AsyncSource, R>(
  data: S,
  collector: Collector<AsyncItemOf<S>, R>,
): Promise<R> {
  return runFoldAsync("collect.runAsync", data, collecting(collector));
}
