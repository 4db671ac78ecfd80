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
 * Map each item to a source, and yield the items of the latest source only, like `switchMap` in
 * RxJS. `mapper` may be async.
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
 *
 * The mapper gets `{ signal, index }` as its second argument, and each call has its own signal.
 * When a new item arrives, the previous call's signal aborts, and its source is closed without
 * waiting. That source's unread items and any error are dropped.
 *
 * After the first read, it keeps reading `data` while the consumer is busy. So if several items are
 * ready at once, only the source for the last one is used. When `data` ends, the latest
 * source is still read to its end. When `data` throws, you get only the items that the latest source
 * has ready, and then the error.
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
    // The inner source may never end, so an error of the outer one does not wait for it.
    if (this.prefetcher.failure) throw this.prefetcher.failure.error;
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
