import { bindContext } from "../../host/builtIns.js";
import { SKIP, type End, type Skip } from "../markers.js";

/**
 * What `pull()` returns when the next item is not there yet: "pull again after I wake".
 *
 * Cursors hand it up unchanged, so one real wait costs one promise however long the pipeline is.
 * It wakes its listeners synchronously, and only those that it has at that moment.
 */
export class Wait {
  private listener: (() => void) | undefined = undefined;
  /** Rare: several readers share the cursor. Each is bound to its own `AsyncLocalStorage` context. */
  private otherListeners: (() => void)[] | undefined = undefined;

  onWake(listener: () => void): void {
    if (this.listener === undefined) this.listener = listener;
    else (this.otherListeners ??= []).push(bindContext(listener));
  }

  forget(listener: () => void): void {
    if (this.listener === listener) this.listener = undefined;
    this.otherListeners = this.otherListeners?.filter((other) => other !== listener);
  }

  wake(): void {
    const { listener, otherListeners } = this;
    this.listener = this.otherListeners = undefined;
    listener?.();
    otherListeners?.forEach((other) => other());
  }

  /** Wakes once the current call stack has unwound, for callers in the midst of changing state. */
  wakeSoon(): void {
    void Promise.resolve().then(() => this.wake());
  }
}

export function isWait(value: unknown): value is Wait {
  return typeof value === "object" && value instanceof Wait;
}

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
