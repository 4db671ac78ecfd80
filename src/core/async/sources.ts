import { ignoreError } from "../errors.js";
import { END, SKIP, type End } from "../markers.js";
import { checkResult } from "../results.js";
import type { Cursor } from "../sync/cursor.js";
import type { MaybePromise } from "../types.js";
import { AsyncCursor, type Outcome } from "./cursor.js";
import type { Wait } from "./wait.js";

/** Reads a sync cursor, and awaits the items that are promises. */
export class AwaitingCursor<T> extends AsyncCursor<T> {
  constructor(private readonly input: Cursor<MaybePromise<T>>) {
    super();
  }

  override pull(): T | End | Wait {
    return (this.isIdle ? this.advance() : this.resume()) as T | End | Wait;
  }

  protected advance(): Outcome<T> {
    return this.settle(this.input.pull() as MaybePromise<T>);
  }

  protected override release(): Promise<void> {
    return new Promise((resolve) => resolve(this.input.close()));
  }
}

type EitherIterator<T> = AsyncIterator<T, unknown> | Iterator<T, unknown>;

/** Guards a foreign iterator: once that has ended or thrown, it is neither read nor closed. */
export class AsyncIteratorCursor<T> extends AsyncCursor<T> {
  constructor(private readonly iterator: EitherIterator<MaybePromise<T>>) {
    super();
  }

  override pull(): T | End | Wait {
    return (this.isIdle ? this.advance() : this.resume()) as T | End | Wait;
  }

  protected advance(): Outcome<T> {
    try {
      return this.waitFor(this.iterator.next(), this.onResult, this.onError);
    } catch (error) {
      return this.onError(error);
    }
  }

  protected override async release(): Promise<void> {
    await this.iterator.return?.();
  }

  private readonly onResult = (result: IteratorResult<MaybePromise<T>, unknown>): Outcome<T> => {
    if (result.done) {
      this.closed = true;
      return END;
    }
    const { value } = result;
    if (value === undefined) checkResult(result);
    return this.settle(value);
  };

  private readonly onError = (error: unknown): never => {
    this.closed = true;
    throw error;
  };
}

/** Reads a source that is still on its way. Closing waits for it, or it would arrive to stay open. */
export class PromisedCursor<T> extends AsyncCursor<T> {
  private input: AsyncCursor<T> | undefined = undefined;
  private hasFailed = false;
  private readonly arrival: Promise<unknown>;

  constructor(private readonly opening: Promise<AsyncCursor<T>>) {
    super();
    this.arrival = opening.then(
      (input) => this.owned.push((this.input = input)),
      () => (this.hasFailed = true),
    );
  }

  override get isWaiting(): boolean {
    return this.input?.isWaiting ?? !this.hasFailed;
  }

  protected advance(): Outcome<T> {
    return this.input ? this.input.pull() : this.waitFor(this.opening, () => SKIP);
  }

  protected override async release(): Promise<void> {
    if (!this.input) await this.arrival;
    await super.release();
  }
}

/** Keeps a promise that is awaited only later, or never, from being an unhandled rejection. */
export function deferRejection(promise: PromiseLike<unknown>): void {
  Promise.resolve(promise).catch(ignoreError);
}
