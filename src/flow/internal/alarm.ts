/** A timer that is set for longer than this fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function now(): number {
  return performance.now();
}

/** A timer that takes any deadline, and never rings early or during `set`. */
export class Alarm {
  isSet = false;
  private deadline = Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(private readonly ring: () => void) {}

  set(deadline: number): void {
    this.clear();
    this.isSet = true;
    this.deadline = deadline;
    if (deadline === Infinity) return;
    const ms = Math.min(Math.max(Math.ceil(deadline - now()), 0), LONGEST_TIMER_MS);
    this.timer = setTimeout(this.onTimer, ms);
  }

  clear(): void {
    clearTimeout(this.timer);
    this.isSet = false;
  }

  private readonly onTimer = (): void => {
    if (now() < this.deadline) return this.set(this.deadline);
    this.isSet = false;
    this.ring();
  };
}
