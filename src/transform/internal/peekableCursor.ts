import { Queue } from "../../core/containers/queue.js";
import { AsyncCursor } from "../../core/engine/async/cursor.js";
import { NextQueue } from "../../core/engine/async/nextQueue.js";
import { isWait, type Outcome } from "../../core/engine/async/wait.js";
import { isEnd, isSkip, SKIP, type End, type Skip } from "../../core/engine/markers.js";
import { Cursor } from "../../core/engine/sync/cursor.js";

export class PeekableCursor<T> extends Cursor<T> {
  protected closed = false;
  private ahead: T | End | Skip = SKIP;

  constructor(protected override readonly input: Cursor<T>) {
    super();
  }

  pull(): T | End {
    const { ahead } = this;
    this.ahead = SKIP;
    return isSkip(ahead) ? this.input.pull() : ahead;
  }

  valid(): boolean {
    return !isEnd(this.look());
  }

  current(): T | undefined {
    const item = this.look();
    return isEnd(item) ? undefined : item;
  }

  protected override release(): void {
    this.ahead = SKIP;
    super.release();
  }

  private look(): T | End {
    try {
      return (this.ahead = this.pull());
    } catch (error) {
      return this.throw(error);
    }
  }
}

export class AsyncPeekableCursor<T> extends AsyncCursor<T> {
  private ahead: T | End | Skip = SKIP;
  /** For each call that `calls` has yet to answer, whether it leaves the item in place. */
  private readonly onlyLooks = new Queue<boolean>();
  private readonly calls = new NextQueue<T>({
    pull: () => {
      const item = this.pull();
      if (!isWait(item) && this.onlyLooks.take()) this.ahead = item;
      return item;
    },
    throw: (error) => {
      this.onlyLooks.take();
      return this.throw(error);
    },
  });

  constructor(private readonly input: AsyncCursor<T>) {
    super([input]);
  }

  override next(): Promise<IteratorResult<T, void>> {
    return this.request(false);
  }

  async valid(): Promise<boolean> {
    return !(await this.request(true)).done;
  }

  async current(): Promise<T | undefined> {
    return (await this.request(true)).value as T | undefined;
  }

  protected advance(): Outcome<T> {
    const { ahead } = this;
    this.ahead = SKIP;
    return isSkip(ahead) ? this.input.pull() : ahead;
  }

  protected override release(): Promise<void> {
    this.ahead = SKIP;
    return super.release();
  }

  private request(onlyLooks: boolean): Promise<IteratorResult<T, void>> {
    this.onlyLooks.push(onlyLooks);
    return this.calls.next();
  }
}
