import { checkCount } from "../core/arguments/checks.js";
import { END, isEnd, type End } from "../core/engine/markers.js";
import { open } from "../core/engine/open.js";
import { toResult } from "../core/engine/results.js";
import { runStepAsync } from "../core/engine/step.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { pullUpTo } from "../core/engine/sync/pullAll.js";
import { ArrayCursor } from "../core/engine/sync/sources.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { chunking } from "./internal/chunks.js";

/**
 * Split the items into arrays of `size`. The last array may be shorter: to pad it, use
 * `chunkwiseFilled`. Holds one chunk.
 *
 * @example
 * ```ts
 * [...single.chunkwise([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
 * ```
 */
export function chunkwise<S extends Source>(data: S, size: number): Generator<ItemOf<S>[], void> {
  checkCount("single.chunkwise", "size", size, 1);
  return new ChunkCursor(open("single.chunkwise", data), size);
}

/**
 * Like {@link chunkwise}, for async sources. To also limit how long a chunk may take to fill, use
 * `flow.chunkwiseTimed`.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.chunkwiseAsync([1, 2, 3], 2)); // => [[1, 2], [3]]
 * ```
 */
export function chunkwiseAsync<S extends AsyncSource>(
  data: S,
  size: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  return runStepAsync("single.chunkwiseAsync", data, chunking(size));
}

class ChunkCursor<T> extends Cursor<T[]> {
  protected closed = false;

  constructor(
    protected override readonly input: Cursor<T>,
    private readonly size: number,
  ) {
    super();
  }

  pull(): T[] | End {
    const { input, size } = this;
    const chunk =
      input instanceof ArrayCursor ? pullUpTo(input as ArrayCursor<T>, size) : this.gather();
    // A source or a callback may have closed this cursor during the read.
    return chunk.length > 0 && !this.closed ? chunk : END;
  }

  override next(): IteratorResult<T[], void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }

  private gather(): T[] {
    const chunk: T[] = [];
    for (let item; chunk.length < this.size && !isEnd((item = this.input.pull()));)
      chunk.push(item);
    return chunk;
  }
}
