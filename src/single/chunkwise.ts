import { checkCount } from "../core/arguments/checks.js";
import { END, isEnd, type End } from "../core/engine/markers.js";
import { runStepAsync } from "../core/engine/runStep.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import { open } from "../core/engine/sync/open.js";
import { ArrayCursor } from "../core/engine/sync/sources.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { chunking } from "./internal/chunks.js";

/**
 * Gather the items into arrays of `size`. The last may be short; `chunkwiseFilled` pads it.
 * Holds one chunk.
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
 * Like {@link chunkwise}, for async sources. To cap the wait as well, use `flow.chunkwiseTimed`.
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

/** Below this size, `slice` costs more than it saves. */
const FEWEST_TO_SLICE = 10;

class ChunkCursor<T> extends Cursor<T[]> {
  constructor(
    private readonly input: Cursor<T>,
    private readonly size: number,
  ) {
    super(input);
  }

  pull(): T[] | End {
    const { input, size } = this;
    if (!(input instanceof ArrayCursor)) return this.gather();
    const array = input as ArrayCursor<T>;
    return (size < FEWEST_TO_SLICE ? this.copy(array) : array.pullExactly(size)) ?? this.gather();
  }

  private copy(array: ArrayCursor<T>): T[] | undefined {
    const { size } = this;
    if (array.unreadCount < size) return undefined;
    const chunk = new Array<T>(size);
    for (let at = 0; at < size; at++) {
      const item = array.pull();
      if (isEnd(item)) return chunk.slice(0, at);
      chunk[at] = item;
    }
    return chunk;
  }

  private gather(): T[] | End {
    const chunk: T[] = [];
    while (chunk.length < this.size) {
      const item = this.input.pull();
      if (isEnd(item)) break;
      chunk.push(item);
    }
    return chunk.length > 0 && !this.closed ? chunk : END;
  }
}
