import { checkChoice, checkCount, checkObject } from "../core/arguments/checks.js";
import { Queue } from "../core/containers/queue.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { FlowCursor } from "./internal/flowCursor.js";
import { Prefetcher } from "./internal/prefetcher.js";
import { StarvationGuard } from "./internal/starvationGuard.js";

const OVERFLOWS = ["wait", "dropNewest", "dropOldest"] as const;
type Overflow = (typeof OVERFLOWS)[number];

export interface BufferOptions {
  /**
   * What to do when the buffer is full: pause reading (the default), or keep reading and drop an
   * item.
   */
  readonly overflow?: Overflow | undefined;
}

/**
 * Read up to `size` items ahead, so that the source can keep working while the consumer is busy.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(flow.buffer([1, 2, 3], 2)); // => [1, 2, 3]
 * const latest = flow.buffer([1, 2, 3, 4, 5], 2, { overflow: "dropOldest" });
 * await transform.toArrayAsync(latest); // => [1, 4, 5]
 * ```
 *
 * Reading starts at the consumer's first read. When the buffer is full, reading pauses, unless
 * `overflow` says to drop items. An item that the consumer is already waiting for is passed
 * straight on, and is never dropped. If the source throws, the buffered items are yielded first.
 */
export function buffer<S extends AsyncSource>(
  data: S,
  size: number,
  options: BufferOptions = {},
): AsyncGenerator<AsyncItemOf<S>, void> {
  const operation = "flow.buffer";
  checkCount(operation, "size", size, 1);
  checkObject(operation, "options", options);
  const { overflow = "wait" } = options;
  checkChoice(operation, "overflow", overflow, OVERFLOWS);
  return new BufferCursor(openAsync(operation, data), size, overflow);
}

class BufferCursor<T> extends FlowCursor<T> {
  private readonly items = new Queue<T>();
  private readonly prefetcher: Prefetcher<T>;

  constructor(
    input: AsyncCursor<T>,
    private readonly size: number,
    private readonly overflow: Overflow,
  ) {
    super([input]);
    const onResult = () => {
      this.wake();
      this.fill();
    };
    const guard = overflow === "wait" ? undefined : new StarvationGuard(this);
    this.prefetcher = new Prefetcher(this, input, onResult, guard);
  }

  protected poll(): Outcome<T> {
    const { items, prefetcher } = this;
    if (items.size === 0 && !prefetcher.read()) return prefetcher.endOrThrow();
    const item = items.size > 0 ? items.take() : prefetcher.take();
    this.fill();
    return item;
  }

  private fill(): void {
    const { items, prefetcher, size, overflow } = this;
    while ((items.size < size || overflow !== "wait") && prefetcher.read()) {
      const item = prefetcher.take();
      if (items.size === size && overflow === "dropOldest") items.take();
      if (items.size < size) items.push(item);
    }
  }
}
