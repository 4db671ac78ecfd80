import { checkCount } from "../core/arguments/checks.js";
import type { End } from "../core/engine/markers.js";
import { open } from "../core/engine/open.js";
import { toResult } from "../core/engine/results.js";
import { runStepAsync } from "../core/engine/step.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { slicing } from "./internal/slices.js";

/**
 * Yield the first `count` items, then close the input without reading any more. To keep an iterator
 * open so that you can continue it later, wrap it in `transform.borrow`.
 *
 * @example
 * ```ts
 * [...single.limit(infinite.count(), 3)]; // => [1, 2, 3]
 * ```
 */
export function limit<S extends Source>(data: S, count: number): Generator<ItemOf<S>, void> {
  checkCount("single.limit", "count", count);
  return new LimitCursor(open("single.limit", data), count);
}

/**
 * Like {@link limit}, for async sources.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.limitAsync(infinite.countAsync(), 2)); // => [1, 2]
 * ```
 */
export function limitAsync<S extends AsyncSource>(
  data: S,
  count: number,
): AsyncGenerator<AsyncItemOf<S>, void> {
  return runStepAsync("single.limitAsync", data, slicing(0, count, 1));
}

class LimitCursor<T> extends Cursor<T> {
  protected closed = false;

  constructor(
    protected override readonly input: Cursor<T>,
    private left: number,
  ) {
    super();
  }

  pull(): T | End {
    return this.left-- > 0 ? this.input.pull() : this.finish();
  }

  override next(): IteratorResult<T, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}
