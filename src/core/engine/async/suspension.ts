import { SKIP, type End, type Skip } from "../markers.js";
import { Wait } from "./wait.js";

/** What one try at the next item comes to. `SKIP` means "try again now", a `Wait` "try later". */
export type Outcome<T> = T | End | Skip | Wait;

/** A cursor's own `Wait`. It keeps the outcome until the next pull, and is then used again. */
export class Suspension<T> extends Wait {
  /** From the start of a wait until its outcome is handed over. */
  isInUse = false;
  isPending = false;
  private hasFailed = false;
  /** The outcome, or the error. */
  private held: unknown = SKIP;

  begin(): this {
    this.isInUse = this.isPending = true;
    return this;
  }

  deliver(outcome: T | End | Skip): void {
    this.isPending = false;
    this.held = outcome;
    this.wake();
  }

  fail(error: unknown): void {
    this.hasFailed = true;
    this.deliver(error as T);
  }

  /** Hands over the outcome, or itself while there is none. It must be in use. */
  resume(): Outcome<T> {
    if (this.isPending) return this;
    const { held } = this;
    this.isInUse = false;
    this.held = SKIP;
    if (!this.hasFailed) return held as Outcome<T>;
    this.hasFailed = false;
    throw held;
  }
}
