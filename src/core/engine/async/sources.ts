import { isThenable } from "../../guards.js";
import { HostIterator } from "../../host/hostIterator.js";
import { deferIfNativePromise } from "../../host/promises.js";
import type { MaybePromise } from "../../types.js";
import { END, SKIP, type End } from "../markers.js";
import { checkResult } from "../results.js";
import type { Cursor } from "../sync/cursor.js";
import { ArrayCursor } from "../sync/sources.js";
import { AsyncCursor } from "./cursor.js";
import type { Outcome, Wait } from "./wait.js";

/** Reads a sync cursor, and awaits the items that are promises. */
export class AwaitingCursor<T> extends AsyncCursor<T> {
  private hasWaited = false;

  constructor(private readonly input: Cursor<MaybePromise<T>>) {
    super();
  }

  override get origin(): unknown {
    return this.input.origin;
  }

  protected advance(): T | End | Wait {
    const item = this.input.pull() as MaybePromise<T>;
    if (!isThenable(item)) return item;
    // The promises further on in an array may reject while this one is awaited.
    if (!this.hasWaited && this.input instanceof ArrayCursor)
      this.input.items.slice(this.input.index).forEach(deferIfNativePromise);
    this.hasWaited = true;
    return this.settle(item);
  }

  protected override release(): Promise<void> {
    return new Promise((resolve) => resolve(this.input.close()));
  }
}

type EitherIterator<T> = AsyncIterator<T, unknown> | Iterator<T, unknown>;

/** Guards a foreign iterator: once that has ended or thrown, it is neither read nor closed. */
export class AsyncIteratorCursor<T> extends AsyncCursor<T> {
  constructor(
    private readonly iterator: EitherIterator<MaybePromise<T>>,
    private readonly operation: string,
    private readonly isBare = false,
  ) {
    super();
  }

  override get origin(): unknown {
    return this.iterator;
  }

  override pendingCleanup(): Promise<unknown> | undefined {
    return this.iterator instanceof HostIterator ? this.iterator.whenClosed?.() : undefined;
  }

  protected override expectRead(): void {
    const { iterator } = this;
    if (iterator instanceof HostIterator && !iterator.hasBegun) iterator.setDemand?.("expected");
  }

  protected advance(): End | Wait {
    try {
      // This is the commonest wait, so it goes without the closures of `waitFor`.
      Promise.resolve(this.iterator.next()).then(this.onResult, this.onError);
    } catch (error) {
      this.closed = true;
      throw error;
    }
    return this.closed ? END : this.suspension.begin();
  }

  protected override async release(): Promise<void> {
    const { iterator } = this;
    await (iterator instanceof HostIterator
      ? iterator.return(this.closeReason)
      : iterator.return?.());
  }

  private readonly onResult = (result: IteratorResult<MaybePromise<T>, unknown>): void => {
    if (this.closed) return;
    let item: T | End = END;
    try {
      const done = result?.done;
      if (done === undefined) checkResult(this.operation, result, this.isBare);
      if (done) this.closed = true;
      else item = result.value as T;
      if (isThenable(item)) return void this.settle(item);
    } catch (error) {
      return this.onError(error);
    }
    this.suspension.deliver(item);
  };

  private readonly onError = (error: unknown): void => {
    this.closed = true;
    this.suspension.fail(error);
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

  protected override expectRead(): void {
    if (!this.input) void this.arrival.then(() => this.input?.startRun());
  }

  protected advance(): Outcome<T> {
    return this.input ? this.input.pull() : this.waitFor(this.opening, () => SKIP);
  }

  protected override async release(): Promise<void> {
    if (!this.input) await this.arrival;
    await super.release();
  }
}

/** Stands for a run that could not start. Its first read rejects, once the clean-up is over. */
export class RefusedCursor extends AsyncCursor<never> {
  constructor(readonly error: unknown) {
    super();
  }

  protected advance(): never {
    throw this.error;
  }
}
