import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/wait.js";
import { SKIP } from "../../core/engine/markers.js";
import { FlowCursor } from "./flowCursor.js";
import { Prefetcher } from "./prefetcher.js";

export interface Pace {
  /** Asked once an item is in hand: the time to hold it until, or `undefined` to let it go now. */
  readonly dueTime: () => number | undefined;
  /** Told when an item is yielded. */
  readonly onItem?: () => void;
}

/** Reads an item on demand and then holds it back, so that neither the end nor an error waits. */
export class PacedCursor<T> extends FlowCursor<T> {
  private readonly prefetcher: Prefetcher<T>;
  private readonly hold = this.timer();
  private isScheduled = false;

  constructor(
    input: AsyncCursor<T>,
    private readonly pace: Pace,
  ) {
    super([input]);
    this.prefetcher = new Prefetcher(this, input);
  }

  protected poll(): Outcome<T> {
    if (!this.prefetcher.read()) return this.prefetcher.endOrThrow();
    if (!this.isScheduled) {
      this.isScheduled = true;
      const dueTime = this.pace.dueTime();
      if (dueTime !== undefined) this.hold.set(dueTime);
    }
    if (this.hold.isSet) return SKIP;
    this.isScheduled = false;
    this.pace.onItem?.();
    return this.prefetcher.take();
  }
}
