import { bufferThenYield, bufferThenYieldAsync } from "../../core/engine/bufferThenYield.js";
import { open, openAsync } from "../../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../../core/types.js";
import { limit, limitAsync } from "../../single/limit.js";

export type Choose<T> = (items: T[], length: number) => Iterable<T[]>;

/**
 * Reads all of `data`, and yields the tuples that `choose` makes of it. `length` defaults to the
 * number of items. The one tuple of length 0 needs no items, so the input is then closed unread.
 */
export function yieldTuples<S extends Source>(
  operation: string,
  data: S,
  length: number | undefined,
  choose: Choose<ItemOf<S>>,
): Generator<ItemOf<S>[], void> {
  const input = open(operation, data);
  const needed = length === 0 ? limit(input, 0) : input;
  return bufferThenYield(operation, needed, (items) => choose(items, length ?? items.length));
}

export function yieldTuplesAsync<S extends AsyncSource>(
  operation: string,
  data: S,
  length: number | undefined,
  choose: Choose<AsyncItemOf<S>>,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  const input = openAsync(operation, data);
  const needed = length === 0 ? limitAsync(input, 0) : input;
  return bufferThenYieldAsync(operation, needed, (items) => choose(items, length ?? items.length));
}
