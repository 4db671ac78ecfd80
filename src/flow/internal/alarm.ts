import { afterRealTurns, now, skipIfFake } from "../../core/host/clock.js";

/** A timer that is set for longer than this fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** A timer that takes any deadline, and never rings early or during `set`. */
export class Alarm {
  isSet = false;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  /** Counts the settings, so that what an earlier one has under way comes to nothing. */
  private setting = 0;

  /** @param graceMs For an alarm that comes late: the most that I/O then gets to catch up in. */
  constructor(
    private readonly ring: () => void,
    private readonly graceMs = 0,
  ) {}

  set(deadline: number): void {
    this.clear();
    this.isSet = true;
    if (deadline === Infinity) return;
    const start = now();
    const ms = Math.min(Math.max(Math.ceil(deadline - start), 0), LONGEST_TIMER_MS);
    this.timer = setTimeout(() => this.onTimer(Math.min(start + ms, deadline), deadline), ms);
  }

  /** Rings once the event loop has gone round, even if the timers are fake and stand still. */
  hurry(): void {
    this.afterTurns(() => this.sound());
  }

  clear(): void {
    clearTimeout(this.timer);
    this.isSet = false;
    this.setting++;
  }

  private onTimer(due: number, deadline: number): void {
    const lateMs = skipIfFake(due) && due === deadline ? 0 : now() - deadline;
    if (lateMs < 0) {
      this.set(deadline);
      // A fake timer may have fired for the last time.
      if (due === deadline) this.afterTurns(() => now() >= deadline && this.sound(), deadline);
    } else if (lateMs > 0 && this.graceMs > 0) {
      this.afterTurns(() => this.sound(), now() + Math.min(lateMs, this.graceMs));
    } else {
      this.sound();
    }
  }

  private afterTurns(act: () => unknown, time?: number): void {
    const { setting } = this;
    afterRealTurns(() => setting === this.setting && act(), time);
  }

  private sound(): void {
    this.clear();
    this.ring();
  }
}
