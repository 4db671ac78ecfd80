import { checkAmount } from "../core/arguments/checks.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { isSkip, SKIP, type Skip } from "../core/engine/markers.js";
import { openAsync } from "../core/engine/open.js";
import { now } from "../core/host/clock.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { FlowCursor } from "./internal/flowCursor.js";
import { Prefetcher } from "./internal/prefetcher.js";
import { StarvationGuard } from "./internal/starvationGuard.js";

/**
 * Yield an item only after `ms` have passed without a newer one, and drop the others.
 *
 * @example
 * ```ts
 * const typed = flow.delay(["t", "te", "tea"], 1);
 * await transform.toArrayAsync(flow.debounce(typed, 60_000)); // => ["tea"]
 * ```
 *
 * When the source ends or throws, the last item is yielded immediately, before any error.
 *
 * After the first read, it keeps reading the source while the consumer is busy. Once an item's time
 * is up, it is never dropped: reading pauses until the consumer takes it. Holds up to two items.
 */
export function debounce<S extends AsyncSource>(
  data: S,
  ms: number,
): AsyncGenerator<AsyncItemOf<S>, void> {
  checkAmount("flow.debounce", "ms", ms);
  return new DebounceCursor(openAsync("flow.debounce", data), ms);
}

class DebounceCursor<T> extends FlowCursor<T> {
  private readonly prefetcher: Prefetcher<T>;
  private readonly quietPeriod = this.timer();
  private latest: T | Skip = SKIP;
  /** When the item in the prefetcher came, which may be while the consumer was busy. */
  private arrival: number | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly ms: number,
  ) {
    super([input]);
    const onResult = () => {
      this.arrival = now();
      this.readOn();
      if (this.prefetcher.isOver) this.wake();
    };
    this.prefetcher = new Prefetcher(this, input, onResult, new StarvationGuard(this));
  }

  protected override start(): void {
    this.readOn();
  }

  protected poll(): Outcome<T> {
    const { latest } = this;
    if (isSkip(latest)) return this.prefetcher.endOrThrow();
    if (this.quietPeriod.isSet) return SKIP;
    this.latest = SKIP;
    this.readOn();
    return latest;
  }

  private readOn(): void {
    const { prefetcher, quietPeriod } = this;
    const isDue = !isSkip(this.latest) && !quietPeriod.isSet;
    if (isDue) return;
    let arrival: number | undefined;
    while (prefetcher.read()) {
      this.latest = prefetcher.take();
      arrival = this.arrival ?? now();
      this.arrival = undefined;
    }
    if (prefetcher.isOver || this.isStopped) quietPeriod.clear();
    else if (arrival !== undefined) quietPeriod.set(arrival + this.ms);
  }
}
