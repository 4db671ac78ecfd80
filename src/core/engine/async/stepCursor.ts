import { isThenable } from "../../guards.js";
import { END, isEnd, SKIP } from "../markers.js";
import { open } from "../open.js";
import type { Step } from "../step.js";
import { AsyncCursor } from "./cursor.js";
import { AwaitingCursor } from "./sources.js";
import { isWait, type Outcome } from "./wait.js";

/** Runs a step over one input, awaiting its results and its output where they are promises. */
export class AsyncStepCursor<T, R, Result> extends AsyncCursor<R> {
  // Steps differ in shape, so their members are faster to reach from here.
  private readonly callback: Step<T, R, Result>["callback"];
  private readonly accept: Step<T, R, Result>["accept"];
  private readonly isDone: Step<T, R, Result>["isDone"];
  private readonly flush: Step<T, R, Result>["flush"];
  /** The step's prefix or its flushed items, while those are yielded. */
  private queued: AsyncCursor<R> | undefined = undefined;
  private reading = true;

  constructor(
    private readonly input: AsyncCursor<T>,
    step: Step<T, R, Result>,
  ) {
    super([input]);
    this.callback = step.callback;
    this.accept = step.accept;
    this.isDone = step.isDone;
    this.flush = step.flush;
    if (step.prefix) this.enqueue(step.prefix);
  }

  protected advance(): Outcome<R> {
    if (this.queued !== undefined) {
      const queuedItem = this.queued.pull();
      if (!isEnd(queuedItem) || !this.reading) return queuedItem;
      this.queued = undefined;
    }
    const { input, callback, isDone } = this;
    if (isDone?.()) return this.stopEarly();
    const item = input.pull();
    if (isWait(item)) return item;
    if (isEnd(item)) return this.stopReading();
    if (!callback) return this.apply(item, item as unknown as Result);
    const result = callback(item);
    return isThenable(result) ? this.applyLater(item, result) : this.apply(item, result);
  }

  private applyLater(item: T, result: PromiseLike<unknown>): Outcome<R> {
    return this.waitFor(result, (settled) => this.apply(item, settled as Result));
  }

  private apply(item: T, result: Result): Outcome<R> {
    const { accept } = this;
    const output = accept(item, result);
    return isEnd(output) ? this.stopEarly() : this.settle(output as R);
  }

  private stopEarly(): Outcome<R> {
    return this.waitFor(this.input.close(), () => this.stopReading());
  }

  private stopReading(): Outcome<R> {
    if (this.closed || !this.flush) {
      this.closed = true;
      return END;
    }
    this.reading = false;
    this.enqueue(this.flush());
    return SKIP;
  }

  private enqueue(items: Iterable<R>): void {
    this.queued = new AwaitingCursor<R>(open("flush", items));
    this.owned.push(this.queued);
  }
}
