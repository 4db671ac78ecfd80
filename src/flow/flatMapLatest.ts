import { checkFunction } from "../core/arguments/checks.js";
import type { Failure } from "../core/arguments/errors.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import { removeEndedInput } from "../core/engine/async/leftOver.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { SKIP } from "../core/engine/markers.js";
import { openAsync, openInRun } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { drop } from "./internal/flowCursor.js";
import { LatestCursor } from "./internal/latestCursor.js";
import type { CallContext, ConcurrentCallback } from "./internal/options.js";
import { Prefetcher } from "./internal/prefetcher.js";

const OPERATION = "flow.flatMapLatest";

/**
 * Map each item to a source, or a promise of one, and yield from the latest only. A new item aborts the
 * signal of the call before it, closes that call's source without waiting, and drops its unread items
 * and its error. The mapper gets `{ signal, index }`, with a signal of its own.
 *
 * From the first read on, it reads `data` while the consumer is busy too, so of items that are there at
 * once only the last is yielded from. When `data` ends or fails, the last source is read to its end first.
 *
 * @example
 * ```ts
 * const rooms = flow.channel<string>({ capacity: 1 });
 * const messages = flow.flatMapLatest(rooms, (room) => infinite.repeat(`hello from ${room}`));
 * await rooms.send("lobby");
 * (await messages.next()).value; // => "hello from lobby"
 * await rooms.send("kitchen");
 * (await messages.next()).value; // => "hello from kitchen"
 * await messages.return();
 * ```
 */
export function flatMapLatest<S extends AsyncSource, Inner extends AsyncSource>(
  data: S,
  mapper: (item: AsyncItemOf<S>, context: CallContext) => Inner,
): AsyncGenerator<AsyncItemOf<Inner>, void> {
  checkFunction(OPERATION, "mapper", mapper);
  return new FlatMapLatestCursor(openAsync(OPERATION, data), mapper);
}

class FlatMapLatestCursor<T, Inner extends AsyncSource> extends LatestCursor<
  T,
  AsyncItemOf<Inner>
> {
  private inner: Prefetcher<AsyncItemOf<Inner>> | undefined = undefined;
  private failure: Failure | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly mapper: ConcurrentCallback<T, Inner>,
  ) {
    super(input);
  }

  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    return [...super.runningCallbacks(), this.inner?.input.closing];
  }

  protected get hasOutcome(): boolean {
    return this.failure !== undefined;
  }

  protected get isRunning(): boolean {
    return this.inner !== undefined;
  }

  protected poll(): Outcome<AsyncItemOf<Inner>> {
    const { inner, failure } = this;
    if (failure) throw failure.error;
    if (!inner) return this.prefetcher.endOrThrow();
    // An inner source that is always ready must not keep the next item from arriving.
    if (this.starvationGuard.pause()) return SKIP;
    if (inner.read()) return inner.take();
    if (inner.failure) throw (this.failure = inner.failure).error;
    if (!inner.isOver || this.isStopped) return SKIP;
    this.removeInner();
    return this.prefetcher.endOrThrow();
  }

  protected dropCall(): void {
    const { input } = this.inner!;
    void drop(input);
    if (input.closing) this.work.add(input.closing);
    this.removeInner();
  }

  protected call(item: T, context: CallContext): void {
    const { mapper } = this;
    try {
      const inner = openInRun(OPERATION, mapper(item, context), "mapper()");
      // The mapper itself may have stopped the run.
      if (this.isStopped) return void drop(inner);
      this.owned.push(inner);
      this.inner = new Prefetcher(this, inner);
    } catch (error) {
      this.failure = { error };
    }
  }

  private removeInner(): void {
    this.inner = undefined;
    removeEndedInput(this, this.owned);
  }
}
