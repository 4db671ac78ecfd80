import { checkAmount, checkCount } from "../core/arguments/checks.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { SKIP } from "../core/engine/markers.js";
import { openAsync } from "../core/engine/open.js";
import { now } from "../core/host/clock.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { FlowCursor } from "./internal/flowCursor.js";
import { Prefetcher } from "./internal/prefetcher.js";
import { StarvationGuard } from "./internal/starvationGuard.js";

/**
 * Collect the items into batches. A batch is yielded when it has `size` items, or `maxWaitMs` after
 * its first item arrived, whichever comes first.
 *
 * @example
 * ```ts
 * const events = flow.channel<string>({ capacity: 10 });
 * for (const event of "abc") await events.send(event);
 * const batches = single.limitAsync(flow.chunkwiseTimed(events, 2, 5), 2);
 * await transform.toArrayAsync(batches); // => [["a", "b"], ["c"]]
 * ```
 *
 * No batch is empty. If the source throws, the partial batch is yielded before the error. Holds one
 * batch, and reads only while the consumer is waiting. To keep reading while the consumer is busy,
 * put `buffer` before it.
 */
export function chunkwiseTimed<S extends AsyncSource>(
  data: S,
  size: number,
  maxWaitMs: number,
): AsyncGenerator<AsyncItemOf<S>[], void> {
  const operation = "flow.chunkwiseTimed";
  checkCount(operation, "size", size, 1);
  checkAmount(operation, "maxWaitMs", maxWaitMs);
  return new TimedChunkCursor(openAsync(operation, data), size, maxWaitMs);
}

class TimedChunkCursor<T> extends FlowCursor<T[]> {
  private readonly prefetcher: Prefetcher<T>;
  private readonly maxWait = this.timer();
  private chunk: T[] = [];
  /** When the chunk's first item came, which may be while the consumer was busy. */
  private firstArrival: number | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly size: number,
    private readonly maxWaitMs: number,
  ) {
    super([input]);
    const onResult = () => {
      this.firstArrival ??= now();
      this.wake();
    };
    this.prefetcher = new Prefetcher(this, input, onResult, new StarvationGuard(this));
  }

  protected poll(): Outcome<T[]> {
    const { prefetcher, chunk, maxWait } = this;
    if (chunk.length === 0) {
      if (!prefetcher.read()) return prefetcher.endOrThrow();
      chunk.push(prefetcher.take());
      maxWait.set((this.firstArrival ?? now()) + this.maxWaitMs);
    }
    while (maxWait.isSet && chunk.length < this.size && !prefetcher.isOver) {
      if (prefetcher.read()) chunk.push(prefetcher.take());
      else if (!prefetcher.isOver) return SKIP;
    }
    maxWait.clear();
    this.chunk = [];
    this.firstArrival = undefined;
    return chunk;
  }
}
