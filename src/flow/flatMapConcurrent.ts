import type { AsyncCursor } from "../core/engine/async/cursor.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { isEnd } from "../core/engine/markers.js";
import { openAsync, openInRun } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { drop } from "./internal/flowCursor.js";
import { MergingCursor } from "./internal/mergeCursor.js";
import {
  checkConcurrent,
  type CallContext,
  type ConcurrencyOptions,
  type ConcurrentCallback,
} from "./internal/options.js";
import type { Signal } from "./internal/platform.js";
import { Prefetcher } from "./internal/prefetcher.js";
import { StarvationGuard } from "./internal/starvationGuard.js";

const OPERATION = "flow.flatMapConcurrent";

/**
 * Map each item to a source, and read up to `concurrency` of those sources at once. Their items are
 * yielded as they arrive. `mapper` may be async.
 *
 * @example
 * ```ts
 * const letters = flow.flatMapConcurrent(["ab", "cd", "e"], (word) => word, { concurrency: 2 });
 * await transform.toArrayAsync(letters); // => ["a", "c", "b", "d", "e"]
 * ```
 *
 * Each inner source is read at most one item ahead. If `mapper` or an inner source throws, the
 * items that have already arrived are yielded first. If `data` throws, the inner sources that are
 * open are first read to their end.
 */
export function flatMapConcurrent<S extends AsyncSource, Inner extends AsyncSource>(
  data: S,
  mapper: (item: AsyncItemOf<S>, context: CallContext) => Inner,
  options: ConcurrencyOptions,
): AsyncGenerator<AsyncItemOf<Inner>, void> {
  checkConcurrent(OPERATION, "mapper", mapper, options);
  return new FlatMapCursor(openAsync(OPERATION, data), mapper, options);
}

class FlatMapCursor<T, Inner extends AsyncSource> extends MergingCursor<AsyncItemOf<Inner>> {
  protected readonly starvationGuard: StarvationGuard | undefined;
  private readonly callSignal: Signal;
  private callCount = 0;
  private readonly concurrency: number;
  private readonly prefetcher: Prefetcher<T>;

  constructor(
    input: AsyncCursor<T>,
    private readonly mapper: ConcurrentCallback<T, Inner>,
    { concurrency, signal }: ConcurrencyOptions,
  ) {
    super([input], signal);
    this.callSignal = this.makeSignal();
    this.concurrency = concurrency;
    this.starvationGuard = signal && new StarvationGuard(this);
    this.prefetcher = new Prefetcher(this, input, () => this.onChange(), this.starvationGuard);
  }

  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    return this.owned
      .filter((source) => source !== this.prefetcher.input)
      .map(({ closing }) => closing);
  }

  protected override start(): void {
    this.openMore();
  }

  protected override onChange(): void {
    this.openMore();
    this.wake();
  }

  protected override poll(): Outcome<AsyncItemOf<Inner>> {
    const outcome = super.poll();
    if (isEnd(outcome)) return this.prefetcher.endOrThrow();
    this.openMore();
    return outcome;
  }

  private openMore(): void {
    const { prefetcher, mapper } = this;
    try {
      while (!this.failure && this.openInputs < this.concurrency && prefetcher.read()) {
        const context = { signal: this.callSignal, index: this.callCount++ };
        const inner = openInRun(OPERATION, mapper(prefetcher.take(), context), "mapper()");
        // The mapper itself may have stopped the run.
        if (this.isStopped) return void drop(inner);
        this.owned.push(inner);
        this.addInput(inner);
      }
    } catch (error) {
      this.failure = { error };
    }
  }
}
