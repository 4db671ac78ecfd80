import { SKIP, type End, type Skip } from "../markers.js";
import { isWait, Wait } from "./wait.js";

/** What one try at the next item comes to. `SKIP` means "try again now", a `Wait` "try later". */
export type Outcome<T> = T | End | Skip | Wait;

export type Handler<V, T> = (value: V) => Outcome<T>;

/**
 * A cursor's own wait on a promise, which keeps the outcome until the next pull. One serves all
 * the waits of a cursor, so that a wait costs no closure.
 */
export class Suspension<T> extends Wait {
  /** From the start of a wait until its outcome is handed over. */
  isInUse = false;
  isPending = false;
  private hasFailed = false;
  /** The outcome, or the error. */
  private held: unknown = SKIP;
  private onValue: Handler<never, T> = rethrow;
  private onError: Handler<unknown, T> = rethrow;

  begin<V>(
    promise: PromiseLike<V> | V,
    onValue: Handler<V, T>,
    onError: Handler<unknown, T> = rethrow,
  ): Wait {
    this.isInUse = this.isPending = true;
    this.onValue = onValue;
    this.onError = onError;
    Promise.resolve(promise).then(this.fulfil, this.reject);
    return this;
  }

  /** Hands over the outcome, or itself while there is none. It must be in use. */
  resume(): Outcome<T> {
    if (this.isPending) return this;
    const { held } = this;
    this.isInUse = false;
    this.held = SKIP;
    if (this.hasFailed) {
      this.hasFailed = false;
      throw held;
    }
    return held as Outcome<T>;
  }

  /** Ends the wait for good: the promise may still settle, so there can be no further one. */
  cancel(): void {
    this.isPending = false;
    this.wakeSoon();
  }

  private readonly fulfil = (value: unknown): void => this.complete(this.onValue, value as never);
  private readonly reject = (error: unknown): void => this.complete(this.onError, error);

  private complete<V>(handle: Handler<V, T>, value: V): void {
    if (!this.isPending) return;
    this.isPending = false;
    try {
      const outcome = handle(value);
      // A further wait may be over by the next pull, which will find it again if it is not.
      if (!isWait(outcome)) this.held = outcome;
    } catch (error) {
      this.hasFailed = true;
      this.held = error;
    }
    this.wake();
  }
}

function rethrow(error: unknown): never {
  throw error;
}
