import { Wait } from "../../core/engine/async/wait.js";
import type { Alarm } from "./alarm.js";
import { now } from "../../core/host/clock.js";
import type { FlowCursor } from "./flowCursor.js";

const READS_PER_LOOK = 8;
const LONGEST_RUN_MS = 5;

/**
 * Gives timers their turn beside an input that is always ready. It keeps a timer running, and holds
 * up the reads only when that is overdue, so an input that really waits is not slowed.
 */
export class Breather {
  private readonly wait = new Wait();
  private readonly alarm: Alarm;
  private reads = 0;
  private since = 0;

  constructor(owner: FlowCursor<unknown>) {
    this.alarm = owner.alarm(() => {
      this.reads = 0;
      this.wait.wake();
      owner.wake();
    });
  }

  /** Asked before each read: something to wait for, if timers are being starved. */
  pause(): Wait | undefined {
    if (++this.reads < READS_PER_LOOK) return undefined;
    if (!this.alarm.isSet) {
      this.alarm.set((this.since = now()));
    } else if (now() - this.since > LONGEST_RUN_MS) {
      this.alarm.hurry();
      return this.wait;
    }
    this.reads = 0;
    return undefined;
  }
}
