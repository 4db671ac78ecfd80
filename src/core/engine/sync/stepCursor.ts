import { END, isEnd, isSkip, type End } from "../markers.js";
import type { Step } from "../step.js";
import { Cursor } from "./cursor.js";
import { open } from "./open.js";
import { ArrayCursor } from "./sources.js";

/** Runs a step over one input. */
export class StepCursor<T, R, Result> extends Cursor<R> {
  // Steps differ in shape, so their members are faster to reach from here.
  private readonly callback: Step<T, R, Result>["callback"];
  private readonly accept: Step<T, R, Result>["accept"];
  private readonly isDone: Step<T, R, Result>["isDone"];
  private readonly flush: Step<T, R, Result>["flush"];
  /** The step's lead or its flushed items, while those are yielded. */
  private queued: Cursor<R> | undefined;
  private reading = true;

  constructor(
    private readonly input: Cursor<T>,
    step: Step<T, R, Result>,
  ) {
    super(input);
    this.callback = step.callback;
    this.accept = step.accept;
    this.isDone = step.isDone;
    this.flush = step.flush;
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
      if (isEnd(item)) break;
      const output = accept(item, (callback ? callback(item) : item) as Result);
      if (isEnd(output)) break;
      if (!isSkip(output)) return output;
    }
    return this.stopReading();
  }

  private stopReading(): R | End {
    if (this.closed || !this.flush) return this.finish();
    this.reading = false;
    this.input.close();
    this.queued = open("flush", this.flush());
    return this.queued.pull();
  }
}
