import { ignoreError } from "../errors.js";
import { isThenable } from "../guards.js";
import { END, isSkip, SKIP, type End, type Skip } from "../markers.js";
import type { MaybePromise } from "../types.js";
import { closeAllAsync } from "./closing.js";
import { Reader } from "./reader.js";
import { isWait, Wait } from "./wait.js";

/** What one try at the next item comes to. `SKIP` means "try again now", a `Wait` "try later". */
export type Outcome<T> = T | End | Skip | Wait;

/** A cursor's own wait on a promise, which keeps the outcome until the next pull. */
class Suspension<T> extends Wait {
  state: "waiting" | "ready" | "failed" = "waiting";
  outcome: Outcome<T> = SKIP;
  error: unknown = undefined;
}

/**
 * An async generator that other cursors read through `pull()`, with no promise unless there is
 * something to wait for. Its items are never promises. Errors and closing work as on `Cursor`.
 *
 * A subclass implements `advance()`. It is called anew after every wait, so progress within an
 * item has to be kept in fields.
 */
export abstract class AsyncCursor<T> implements AsyncGenerator<T, void> {
  protected closed = false;
  private suspension: Suspension<T> | undefined = undefined;
  private closing: Promise<void> | undefined = undefined;
  private reader: Reader<T> | undefined = undefined;

  /** @param owned The inputs to close with this cursor. The array may change on the way. */
  constructor(protected readonly owned: AsyncCursor<unknown>[] = []) {}

  /** Whether a read has begun, here or upstream, that may never end. */
  get isWaiting(): boolean {
    return this.suspension?.state === "waiting" || this.owned.some((input) => input.isWaiting);
  }

  pull(): T | End | Wait {
    for (;;) {
      const { suspension } = this;
      const outcome = suspension ? this.resume(suspension) : this.closed ? END : this.advance();
      if (!isSkip(outcome)) return outcome;
    }
  }

  /** `pull()` for generator bodies. */
  async read(): Promise<T | End> {
    const result = await this.next();
    return result.done ? END : result.value;
  }

  /** Reaches the inputs at once, and ends a pending read. Only the first call can reject. */
  close(): Promise<void> {
    if (this.closed) return this.closing ?? Promise.resolve();
    this.closed = true;
    const released = this.release();
    this.closing = released.catch(ignoreError);
    this.suspension?.wakeSoon();
    this.suspension = undefined;
    return released;
  }

  next(): Promise<IteratorResult<T, void>> {
    return (this.reader ??= new Reader<T>(this)).next();
  }

  async return(value: MaybePromise<void>): Promise<IteratorResult<T, void>> {
    await this.close();
    return { value: await value, done: true };
  }

  async throw(error: unknown): Promise<never> {
    await this.close().catch(ignoreError);
    throw error;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Never called while the cursor is closed or waits on a promise of its own. */
  protected abstract advance(): Outcome<T>;

  /** Lets go of what the cursor holds. Runs at most once, and rejects rather than throws. */
  protected release(): Promise<void> {
    return closeAllAsync(this.owned);
  }

  /** Ends the cursor while an input may still be open. */
  protected finish(): Wait {
    return this.waitFor(this.close(), () => END);
  }

  /** Gives out `item`, after awaiting it if it is a promise. */
  protected settle(item: MaybePromise<T>): T | Wait {
    return isThenable(item) ? this.waitFor(item as PromiseLike<T>, (value) => value) : item;
  }

  /** Goes on with a handler once `promise` has settled, unless the cursor is closed meanwhile. */
  protected waitFor<V>(
    promise: PromiseLike<V>,
    onValue: (value: V) => Outcome<T>,
    onError: (error: unknown) => Outcome<T> = rethrow,
  ): Wait {
    const suspension = (this.suspension = new Suspension<T>());
    Promise.resolve(promise).then(
      (value) => this.complete(suspension, onValue, value),
      (error) => this.complete(suspension, onError, error),
    );
    return suspension;
  }

  private complete<V>(suspension: Suspension<T>, handle: (value: V) => Outcome<T>, value: V): void {
    if (this.suspension !== suspension) return;
    suspension.state = "ready";
    try {
      const outcome = handle(value);
      // A further wait may be over by the next pull, which will find it again if it is not.
      if (!isWait(outcome)) suspension.outcome = outcome;
    } catch (error) {
      suspension.state = "failed";
      suspension.error = error;
    }
    suspension.wake();
  }

  private resume(suspension: Suspension<T>): Outcome<T> {
    if (suspension.state === "waiting") return suspension;
    this.suspension = undefined;
    if (suspension.state === "failed") throw suspension.error;
    return suspension.outcome;
  }
}

// Native helpers and disposal come from the prototype that all built-in async iterators share.
const generatorPrototype = Object.getPrototypeOf(async function* () {}.prototype) as object;
Object.setPrototypeOf(AsyncCursor.prototype, Object.getPrototypeOf(generatorPrototype) as object);

function rethrow(error: unknown): never {
  throw error;
}
