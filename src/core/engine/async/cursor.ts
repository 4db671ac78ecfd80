import { ignoreError, type Failure } from "../../arguments/errors.js";
import { isThenable } from "../../guards.js";
import { hideFields } from "../../host/hideFields.js";
import type { MaybePromise } from "../../types.js";
import { takeUnawaitedCleanup } from "../failedStart.js";
import { END, isEnd, isSkip, SKIP, type End } from "../markers.js";
import type { CloseWait } from "./closeWait.js";
import { closeAllAsync } from "./closing.js";
import type { LeftOver } from "./leftOver.js";
import { NextQueue } from "./nextQueue.js";
import { isWait, Suspension, type Outcome, type Wait } from "./wait.js";

/** What a step has to do besides handing on its inputs' items: a read or a call, under way or yet to begin. */
export type WorkLeft = "none" | "unstarted" | "running";

/**
 * An async generator that other cursors read through `pull()`, with no promise unless there is
 * something to wait for. Its items are never promises. Errors and closing work as on `Cursor`.
 *
 * A subclass implements `advance()`. It is called anew after every wait, so progress within an
 * item has to be kept in fields.
 */
export abstract class AsyncCursor<T> {
  protected closed = false;
  protected suspension = new Suspension<T>();
  /** Why it was closed, if for an error or a cancel. A web stream at the far end is told. */
  protected closeReason: unknown = undefined;
  /** Set by `close`. Never rejects. */
  closing: Promise<void> | undefined = undefined;
  /** Set by `abandon`. */
  isAbandoned = false;
  /** Only where a Node stream may have to be waited for. */
  closeWait?: CloseWait;
  /** A time-out or an abort has cut the run's last waits short, so `finalize` must not hold it up either. */
  isOutOfTime?: true;
  /** The call of a `finalize` that had to wait for earlier steps. Never rejects. */
  delayedCall?: Promise<unknown>;
  /** The same while it runs because a wait was cut short. It may commit, so the run must not fail meanwhile. */
  hurriedCall?: Promise<unknown> | undefined;
  /** An abort that lets the run end. A step that would go on with more work throws it instead. */
  abortion?: Failure;
  /** The promise that the cursor waits for, such as a callback's. Closing leaves it running. */
  awaited: Promise<unknown> | undefined = undefined;
  /** What inputs that have ended left unfinished, for `finalize` to await. */
  leftOver?: LeftOver;
  protected reader: NextQueue<T> | undefined = undefined;

  /** @param owned The inputs to close with this cursor. The array may change on the way. */
  constructor(protected readonly owned: AsyncCursor<unknown>[] = []) {}

  /** The iterator that this cursor stands for: itself, unless it wraps a foreign iterator. */
  get origin(): unknown {
    return this;
  }

  /** Whether a read has begun, here or upstream, that may never end. */
  get isWaiting(): boolean {
    return this.suspension.isPending || this.owned.some((input) => input.isWaiting);
  }

  get isClosed(): boolean {
    return this.closed;
  }

  /** For an open cursor. One that waits beside a closed input is taken to wait for that closing. */
  get workLeft(): WorkLeft {
    const inputs = this.inputsSoFar();
    if (this.suspension.isPending && !inputs.some((input) => input.closed)) return "running";
    return inputs.length === 0 ? "unstarted" : "none";
  }

  /** This cursor, and all that feed it at any depth. */
  withInputs(): Set<AsyncCursor<unknown>> {
    const cursors = new Set<AsyncCursor<unknown>>([this]);
    for (const cursor of cursors) for (const input of cursor.inputsSoFar()) cursors.add(input);
    return cursors;
  }

  inputsSoFar(): AsyncCursor<unknown>[] {
    return this.owned;
  }

  /** Tells every source that a run has begun. One that flows before its turn then keeps all its data. */
  startRun(): void {
    for (const cursor of this.withInputs()) cursor.expectRead?.();
  }

  protected expectRead?(): void;

  /** Once it is closed: the user's callbacks that are still running. */
  runningCallbacks(): (Promise<unknown> | undefined)[] {
    return [this.awaited];
  }

  /** Once it is closed: a clean-up that takes a bounded time, and that `flow` may not have awaited. */
  pendingCleanup?(): Promise<unknown> | undefined;

  /** Nobody waits for it to close any more, so it need not wait for a promised source. */
  abandon(): void {
    this.isAbandoned = true;
    for (const input of this.owned) input.abandon();
  }

  /** What `abandon` took out of `closing`, since a promise that waited for it would keep the run in memory. */
  lateClosings(): Promise<unknown>[] {
    return this.isAbandoned ? this.owned.flatMap((input) => input.lateClosings()) : [];
  }

  /** Hands on an item or `END`, but after an abort only `END`. */
  unlessAborted<Item>(item: Item): Item {
    if (this.abortion && !isEnd(item)) throw this.abortion.error;
    return item;
  }

  /** Whether `error` is the time-out or the abort that stopped this cursor. */
  wasInterruptedBy?(error: unknown): boolean;

  pull(): T | End | Wait {
    for (;;) {
      const { suspension } = this;
      const outcome = suspension.isInUse ? suspension.resume() : this.closed ? END : this.advance();
      if (!isSkip(outcome)) return outcome;
    }
  }

  /** Reaches the inputs at once, and ends a pending read. Only the first call can reject. */
  close(reason?: unknown): Promise<void> {
    if (this.closed) return this.closing ?? Promise.resolve();
    this.closed = true;
    this.closeReason = reason;
    const released = this.release();
    this.closing = released.catch(ignoreError);
    // The old suspension may still be given an outcome, which must go nowhere.
    this.suspension.wakeSoon();
    this.suspension = new Suspension();
    return released;
  }

  next(): Promise<IteratorResult<T, void>> {
    if (!this.reader) {
      this.startRun();
      this.reader = new NextQueue<T>(this);
    }
    return this.reader.next();
  }

  async return(value: MaybePromise<void>): Promise<IteratorResult<T, void>> {
    await this.close();
    for (const closing of this.lateClosings()) await closing;
    return { value: await value, done: true };
  }

  async throw(error: unknown): Promise<never> {
    await this.close(error).catch(ignoreError);
    const cleanup = takeUnawaitedCleanup(error);
    if (cleanup) await cleanup;
    throw error;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Never called while the cursor is closed or its suspension is in use. */
  protected abstract advance(): Outcome<T>;

  /** Lets go of what the cursor holds. Runs at most once, and rejects rather than throws. */
  protected release(): Promise<void> {
    return closeAllAsync(this.owned, this.closeReason);
  }

  /** Ends the cursor while an input may still be open. */
  protected finish(): Wait {
    return this.waitFor(this.close(), () => END);
  }

  /** Yields `item`, after awaiting it if it is a promise. */
  protected settle(item: MaybePromise<T>): T | Wait {
    return isThenable(item) ? this.waitFor(item, (value) => value) : item;
  }

  /** Goes on with `onValue` once `promise` is fulfilled, unless the cursor is closed meanwhile. */
  protected waitFor<V>(promise: PromiseLike<V>, onValue: (value: V) => Outcome<T>): Wait {
    const suspension = this.suspension.begin();
    const onError = (error: unknown) => suspension.fail(error);
    (this.awaited = Promise.resolve(promise)).then((value) => {
      this.awaited = undefined;
      if (this.suspension !== suspension) return;
      let outcome;
      try {
        outcome = onValue(value);
      } catch (error) {
        return onError(error);
      }
      // Another cursor's wait may be over by the next pull, which will find it again if it is not.
      if (outcome !== suspension) suspension.deliver(isWait(outcome) ? SKIP : outcome);
    }, onError);
    return suspension;
  }
}

/** Takes on whatever members the consumer's `lib` gives a generator. */
export interface AsyncCursor<T> extends AsyncGenerator<T, void> {
  /** For a step that has nothing left to do but hand on the items of one input: that input. */
  delegate?(): AsyncCursor<T> | undefined;
}

// Native helpers and disposal come from the prototype that all built-in async iterators share.
const generatorPrototype = Object.getPrototypeOf(async function* () {}.prototype) as object;
Object.setPrototypeOf(AsyncCursor.prototype, Object.getPrototypeOf(generatorPrototype) as object);
hideFields(AsyncCursor, "Object [AsyncGenerator]");
