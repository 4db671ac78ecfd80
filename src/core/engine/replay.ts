import type { Failure } from "../arguments/errors.js";
import { AsyncCursor } from "./async/cursor.js";
import { NextQueue } from "./async/nextQueue.js";
import type { Outcome, Wait } from "./async/wait.js";
import { END, isEnd, SKIP, type End } from "./markers.js";
import { ReentrancyGuard } from "./reentrancyGuard.js";
import { Cursor } from "./sync/cursor.js";

/**
 * A node in the linked list of items read from a shared input, empty until it has a `next`. Nodes point
 * forward only, so what lies behind the slowest reader is garbage.
 */
export class ReplayNode<T> {
  item: T | End = END;
  next: ReplayNode<T> | undefined = undefined;

  fill(item: T | End): void {
    this.item = item;
    this.next = isEnd(item) ? this : new ReplayNode();
  }
}

/** Reads an input that has several readers, from `node` on. Only `onRelease` may close that input. */
export class ReplayCursor<T> extends Cursor<T> {
  protected closed = false;

  /** @param onRelease Called when this reader leaves. */
  constructor(
    private readonly shared: SharedInput<T>,
    private node: ReplayNode<T>,
    private readonly onRelease?: () => void,
  ) {
    super();
  }

  pull(): T | End {
    if (this.closed) return END;
    const { node } = this;
    if (!node.next) node.fill(this.shared.pull());
    this.node = node.next!;
    return node.item;
  }

  protected override release(): void {
    this.node = new ReplayNode();
    this.onRelease?.();
  }
}

/** An input that has several readers. Its error stays, for each of them to run into. */
export class SharedInput<T> {
  private failure: Failure | undefined = undefined;
  private readonly guard: ReentrancyGuard<T | End>;

  constructor(readonly input: Cursor<T>) {
    this.guard = new ReentrancyGuard(input);
  }

  pull(): T | End {
    if (this.failure) throw this.failure.error;
    this.guard.check();
    try {
      return this.guard.pull();
    } catch (error) {
      this.failure = { error };
      return this.input.throw(error);
    }
  }

  /** Closes the input. A reader who needs more than has been read gets `error`. */
  closeWith(error: Error): void {
    this.failure ??= { error };
    this.input.close();
  }
}

/** Reads an input that has several readers, from `node` on. Only `onRelease` may close that input. */
export class AsyncReplayCursor<T> extends AsyncCursor<T> {
  /** @param onRelease Called, and awaited, when this reader leaves. */
  constructor(
    private readonly shared: AsyncSharedInput<T>,
    private node: ReplayNode<T>,
    private readonly onRelease?: () => unknown,
  ) {
    super();
  }

  override get isWaiting(): boolean {
    return this.shared.input.isWaiting;
  }

  override pull(): T | End | Wait {
    if (!this.closed && !this.node.next) this.shared.guard.check();
    return super.pull();
  }

  /** The shared input counts as this reader's, for `finalize` to await, only once it is closing. */
  override inputsSoFar(): AsyncCursor<unknown>[] {
    return this.shared.input.closing ? [this.shared.input] : [];
  }

  protected override expectRead(): void {
    if (!this.node.next) this.shared.input.startRun();
  }

  protected advance(): Outcome<T> {
    const { node } = this;
    if (!node.next) return this.waitFor(this.shared.fill(node), () => SKIP);
    this.node = node.next;
    return node.item;
  }

  protected override async release(): Promise<void> {
    this.node = new ReplayNode();
    await this.onRelease?.();
  }
}

/** An input that has several readers, who may wait for it at the same time. */
export class AsyncSharedInput<T> {
  readonly guard: ReentrancyGuard<T | End | Wait>;
  private readonly reader: NextQueue<T>;
  private closeError: Error | undefined = undefined;
  /** The read that fills the last node. A failed one stays, for every reader to run into. */
  private reading: Promise<void> | undefined = undefined;

  constructor(readonly input: AsyncCursor<T>) {
    this.guard = new ReentrancyGuard(input);
    this.reader = new NextQueue<T>({
      pull: () => this.guard.pull(),
      throw: (error) => input.throw(error),
    });
  }

  fill(last: ReplayNode<T>): Promise<void> {
    return (this.reading ??= this.reader.next().then((result) => {
      if (result.done && this.closeError) throw this.closeError;
      last.fill(result.done ? END : result.value);
      this.reading = undefined;
    }));
  }

  /** Closes the input. A reader who needs more than has been read gets `error`. */
  closeWith(error: Error): Promise<void> {
    this.closeError ??= error;
    return this.input.close();
  }
}
