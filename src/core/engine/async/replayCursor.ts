import { END, SKIP, type End } from "../markers.js";
import { ReentrancyGuard } from "../reentrancyGuard.js";
import { ReplayNode } from "../replayNode.js";
import { AsyncCursor } from "./cursor.js";
import { NextQueue } from "./nextQueue.js";
import type { Outcome } from "./suspension.js";
import type { Wait } from "./wait.js";

/** Reads an input that has several readers, from `node` on. It closes nothing itself. */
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

  /** The last reader to leave closes the input. Until then, its work is not this reader's. */
  protected override inputsSoFar(): AsyncCursor<unknown>[] {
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
  private cut: Error | undefined = undefined;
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
      if (result.done && this.cut) throw this.cut;
      last.fill(result.done ? END : result.value);
      this.reading = undefined;
    }));
  }

  /** Closes the input. A reader who needs more than has been read gets `error`. */
  closeWith(error: Error): Promise<void> {
    this.cut ??= error;
    return this.input.close();
  }
}
