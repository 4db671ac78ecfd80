import { isThenable } from "../../guards.js";
import { END, isEnd, SKIP } from "../markers.js";
import { open } from "../open.js";
import type { Step } from "../step.js";
import { AsyncCursor } from "./cursor.js";
import { AwaitingCursor } from "./sources.js";
import { isWait, type Outcome } from "./wait.js";

/** Runs a step over one input, awaiting its results and its output where they are promises. */
export class AsyncStepCursor<T, R, Result> extends AsyncCursor<R> {
  /** The step's prefix or its flushed items, while those are yielded. */
  private queued: AsyncCursor<R> | undefined = undefined;
  private reading = true;

  constructor(
    private readonly input: AsyncCursor<T>,
    private readonly step: Step<T, R, Result>,
  ) {
    super([input]);
    if (step.prefix) this.enqueue(step.prefix);
  }

  protected advance(): Outcome<R> {
    if (this.queued !== undefined) {
      const queuedItem = this.queued.pull();
      if (!isEnd(queuedItem) || !this.reading) return this.unlessAborted(queuedItem);
      this.queued = undefined;
    }
    const { callback, isDone } = this.step;
    if (isDone?.()) return this.stopEarly();
    const item = this.input.pull();
    if (isWait(item)) return item;
    if (isEnd(item)) return this.stopReading();
    if (!callback) return this.apply(item, item as unknown as Result);
    const result = callback(item);
    if (!isThenable(result)) return this.apply(item, result);
    return this.waitFor(result, (settled) => this.apply(item, settled));
  }

  private apply(item: T, result: Result): Outcome<R> {
    const { accept } = this.step;
    const output = accept(item, result);
    return isEnd(output) ? this.stopEarly() : this.settle(output as R);
  }

  private stopEarly(): Outcome<R> {
    return this.waitFor(this.input.close(), () => this.stopReading());
  }

  private stopReading(): Outcome<R> {
    const { flush } = this.step;
    if (this.closed || !flush) {
      this.closed = true;
      return END;
    }
    this.reading = false;
    this.enqueue(flush());
    return SKIP;
  }

  private enqueue(items: Iterable<R>): void {
    this.queued = new AwaitingCursor<R>(open("flush", items));
    this.owned.push(this.queued);
  }
}
