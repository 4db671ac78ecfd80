import { END, isEnd, isSkip, type End } from "../markers.js";
import { open } from "../open.js";
import { toResult } from "../results.js";
import type { Step } from "../step.js";
import { Cursor } from "./cursor.js";
import { ArrayCursor } from "./sources.js";

/** Runs a step over one input. */
export class StepCursor<T, R, Result> extends Cursor<R> {
  protected closed = false;
  // Steps differ in shape, so their members are faster to reach from here.
  private readonly callback: Step<T, R, Result>["callback"];
  private readonly accept: Step<T, R, Result>["accept"];
  private readonly isDone: Step<T, R, Result>["isDone"];
  /** The step's prefix or its flushed items, while those are yielded. */
  private queued: Cursor<R> | undefined;
  private reading = true;

  constructor(
    protected override readonly input: Cursor<T>,
    private readonly step: Step<T, R, Result>,
  ) {
    super();
    this.callback = step.callback;
    this.accept = step.accept;
    this.isDone = step.isDone;
    this.queued = step.prefix && new ArrayCursor(step.prefix);
  }

  pull(): R | End {
    if (this.closed) return END;
    if (this.queued !== undefined) {
      const queuedItem = this.queued.pull();
      if (!isEnd(queuedItem) || !this.reading) return queuedItem;
      this.queued = undefined;
    }
    const { input, callback, accept, isDone } = this;
    while (!isDone?.()) {
      const item = input.pull();
      if (isEnd(item)) return this.flushItems();
      const output = accept(item, (callback ? callback(item) : item) as Result);
      if (isEnd(output)) break;
      if (!isSkip(output)) return output;
    }
    input.close();
    return this.flushItems();
  }

  override next(): IteratorResult<R, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }

  private flushItems(): R | End {
    const { flush } = this.step;
    if (this.closed || !flush) {
      this.closed = true;
      return END;
    }
    this.reading = false;
    this.queued = open("flush", flush());
    return this.queued.pull();
  }
}
