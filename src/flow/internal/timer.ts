import { afterEventLoop, clearTimer, now, skipIfFake } from "../../core/host/clock.js";

/** A timer that is set for longer than this fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A timer that takes any deadline, and never fires early or during `set`. */
export class Timer {
  isSet = false;
  private handle: ReturnType<typeof setTimeout> | undefined = undefined;
  /** Bumped by `set` and `clear`, so that a stale callback does nothing. */
  private generation = 0;

  /** @param graceMs If the timer is late, how much longer it waits at most, so that I/O can catch up. */
  constructor(
    private readonly callback: () => void,
    private readonly graceMs = 0,
  ) {}

  set(deadline: number): void {
    this.clear();
    this.isSet = true;
    if (deadline === Infinity) return;
    const start = now();
    const ms = Math.min(Math.max(Math.ceil(deadline - start), 0), LONGEST_TIMER_MS);
    const { generation } = this;
    this.handle = setTimeout(() => {
      if (generation === this.generation) this.onTimer(Math.min(start + ms, deadline), deadline);
    }, ms);
  }

  /** Fires once the event loop has gone round, even if the timers are fake and stand still. */
  fireSoon(): void {
    this.afterEventLoop(() => this.fire());
  }

  /** Like `fireSoon`, but no sooner. Node 20 may run overdue timers in a row, with no I/O between. */
  fireAfterIo(): void {
    clearTimer(this.handle);
    this.fireSoon();
  }

  clear(): void {
    clearTimer(this.handle);
    this.isSet = false;
    this.generation++;
  }

  private onTimer(due: number, deadline: number): void {
    const lateMs = skipIfFake(due) && due === deadline ? 0 : now() - deadline;
    if (lateMs < 0) {
      this.set(deadline);
      // A fake timer may have fired for the last time.
      if (due === deadline) this.afterEventLoop(() => now() >= deadline && this.fire(), deadline);
    } else if (lateMs > 0 && this.graceMs > 0) {
      this.afterEventLoop(() => this.fire(), now() + Math.min(lateMs, this.graceMs));
    } else {
      this.fire();
    }
  }

  private afterEventLoop(act: () => unknown, time?: number): void {
    const { generation } = this;
    afterEventLoop(() => generation === this.generation && act(), time);
  }

  private fire(): void {
    this.clear();
    this.callback();
  }
}
