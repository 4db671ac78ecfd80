import { isThenable } from "../../guards.js";
import { deferWithoutStarting } from "../../host/promises.js";
import type { MaybePromise } from "../../types.js";
import { END, type End } from "../markers.js";
import { checkResult } from "../results.js";
import type { Cursor } from "../sync/cursor.js";
import { ArrayCursor } from "../sync/sources.js";
import { AsyncCursor, type WorkLeft } from "./cursor.js";
import type { Wait } from "./wait.js";

/** Reads a sync cursor, and awaits the items that are promises. */
export class AwaitingCursor<T> extends AsyncCursor<T> {
  private hasWaited = false;

  constructor(private readonly input: Cursor<MaybePromise<T>>) {
    super();
  }

  override get origin(): unknown {
    return this.input.origin;
  }

  override get workLeft(): WorkLeft {
    const { input } = this;
    const isSpent = input instanceof ArrayCursor && input.index >= input.items.length;
    return isSpent && !this.suspension.isPending ? "none" : super.workLeft;
  }

  protected advance(): T | End | Wait {
    const item = this.input.pull() as MaybePromise<T>;
    if (!isThenable(item)) return item;
    // The promises further on in an array may reject while this one is awaited.
    if (!this.hasWaited && this.input instanceof ArrayCursor)
      this.input.items.slice(this.input.index).forEach(deferWithoutStarting);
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
  /** Looked up once, as `for await` does. That cannot read a bare iterator, which may replace its `next`. */
  private readonly nextMethod: () => MaybePromise<IteratorResult<MaybePromise<T>, unknown>>;

  constructor(
    private readonly iterator: EitherIterator<MaybePromise<T>>,
    private readonly operation: string,
    private readonly isBare = false,
  ) {
    super();
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on the iterator.
    this.nextMethod = isBare ? () => iterator.next() : iterator.next;
  }

  override get origin(): unknown {
    return this.iterator;
  }

  /** Nearly every async item passes here, and the base class reads fields slowly, as it sees every class. */
  override pull(): T | End | Wait {
    const { suspension } = this;
    if (suspension.isInUse) return suspension.resume() as T | End | Wait;
    return this.closed ? END : this.advance();
  }

  protected advance(): End | Wait {
    try {
      // This is the commonest wait, so it goes without the closures of `waitFor`.
      Promise.resolve(this.nextMethod.call(this.iterator)).then(this.onResult, this.onError);
    } catch (error) {
      this.closed = true;
      throw error;
    }
    return this.closed ? END : this.suspension.begin();
  }

  protected override async release(): Promise<void> {
    await this.iterator.return?.();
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

/** Stands for a run that could not start. Its first read rejects, once the clean-up is over. */
export class RefusedCursor extends AsyncCursor<never> {
  /** @param cleanup The closing of what had been opened. Never rejects. */
  constructor(
    readonly error: unknown,
    readonly cleanup: Promise<unknown>,
  ) {
    super();
  }

  protected advance(): never {
    throw this.error;
  }

  protected override async release(): Promise<void> {
    await this.cleanup;
  }
}
