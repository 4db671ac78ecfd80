import { checkAmount, checkCount } from "../core/arguments/checks.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { openAsync } from "../core/engine/async/open.js";
import type { Outcome } from "../core/engine/async/suspension.js";
import { SKIP } from "../core/engine/markers.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { Breather } from "./internal/breather.js";
import { now } from "../core/host/clock.js";
import { Feed } from "./internal/feed.js";
import { FlowCursor } from "./internal/flowCursor.js";

/**
 * Gather the items into arrays that go out when they hold `size`, or `maxWaitMs` after their first
 * item came. None is empty, and a source's error comes after the part chunk. Reads only while the
 * consumer waits, and holds one chunk; put `buffer` before it to read on meanwhile.
 *
 * @example
 * ```ts
 * const events = flow.channel<string>({ capacity: 10 });
 * for (const event of "abc") await events.send(event);
 * const batches = single.limitAsync(flow.chunkwiseTimed(events, 2, 5), 2);
 * await transform.toArrayAsync(batches); // => [["a", "b"], ["c"]]
 * ```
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
  private readonly feed: Feed<T>;
  private readonly patience = this.alarm();
  private chunk: T[] = [];
  /** When the chunk's first item came, which may be while the consumer was busy. */
  private firstArrival: number | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly size: number,
    private readonly maxWaitMs: number,
  ) {
    super([input]);
    const onAnswer = () => {
      this.firstArrival ??= now();
      this.wake();
    };
    this.feed = new Feed(this, input, onAnswer, new Breather(this));
  }

  protected poll(): Outcome<T[]> {
    const { feed, chunk, patience } = this;
    if (chunk.length === 0) {
      if (!feed.read()) return feed.ending();
      chunk.push(feed.take());
      patience.set((this.firstArrival ?? now()) + this.maxWaitMs);
    }
    while (patience.isSet && chunk.length < this.size && !feed.isOver) {
      if (feed.read()) chunk.push(feed.take());
      else if (!feed.isOver) return SKIP;
    }
    patience.clear();
    this.chunk = [];
    this.firstArrival = undefined;
    return chunk;
  }
}
