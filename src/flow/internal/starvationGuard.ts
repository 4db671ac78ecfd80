import { Wait } from "../../core/engine/async/wait.js";
import { now } from "../../core/host/clock.js";
import type { FlowCursor } from "./flowCursor.js";
import type { Timer } from "./timer.js";

const READS_PER_CHECK = 8;
const LONGEST_RUN_MS = 5;

/**
 * Keeps an input that is always ready from starving the event loop. It keeps a 0 ms timer running, and
 * pauses the reads only when that is overdue, so an input that really waits is not slowed.
 */
export class StarvationGuard {
  private readonly wait = new Wait();
  private readonly timer: Timer;
  private reads = 0;
  private since = 0;
  private isPaused = false;

  constructor(owner: FlowCursor<unknown>) {
    this.timer = owner.timer(() => {
      this.reads = 0;
      this.isPaused = false;
      this.wait.wake();
      owner.wake();
    });
  }

  /** Asked before each read: something to wait for, if timers are being starved. */
  pause(): Wait | undefined {
    if (++this.reads < READS_PER_CHECK) return undefined;
    if (!this.timer.isSet) {
      this.startTimer();
    } else if (now() - this.since > LONGEST_RUN_MS) {
      // One wake-up serves everyone who asks during a pause.
      if (!this.isPaused) this.timer.fireAfterIo();
      this.isPaused = true;
      return this.wait;
    }
    this.reads = 0;
    return undefined;
  }

  private startTimer(): void {
    try {
      this.timer.set((this.since = now()));
    } catch {
      // A host without timers has none to starve.
      this.timer.clear();
    }
  }
}
