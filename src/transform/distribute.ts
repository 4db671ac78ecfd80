import { runStep, runStepAsync } from "../core/engine/runStep.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { inParts } from "./internal/parts.js";

/**
 * Deal the items in turn into `count` arrays, some of which may stay empty. Reads and holds the
 * whole input. To keep neighbours together, use {@link divide}.
 *
 * @example
 * ```ts
 * [...transform.distribute([1, 2, 3, 4, 5], 2)]; // => [[1, 3, 5], [2, 4]]
 * ```
 */
export function distribute<S extends Source>(data: S, count: number): Generator<ItemOf<S>[], void> {
  return runStep("transform.distribute", data, inParts(count, dealt));
}

/**
 * Like {@link distribute}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(transform.distributeAsync([1, 2, 3], 2)); // => [[1, 3], [2]]
 * ```
 */
export function distributeAsync<S extends AsyncSource>(
  data: S,
  count: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync("transform.distributeAsync", data, inParts(count, dealt));
}

function dealt<T>(items: T[], count: number, index: number): T[] {
  const part: T[] = [];
  for (let at = index; at < items.length; at += count) part.push(items[at] as T);
  return part;
}
