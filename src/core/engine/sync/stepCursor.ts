import { END, isEnd, isSkip, type End } from "../markers.js";
import type { Step } from "../step.js";
import { Cursor } from "./cursor.js";
import { open } from "./open.js";
import { ArrayCursor } from "./sources.js";

/** Runs a step over one input. */
export class StepCursor<T, R, Answer> extends Cursor<R> {
  // Steps differ in shape, so their members are faster to reach from here.
  private readonly ask: Step<T, R, Answer>["ask"];
  private readonly accept: Step<T, R, Answer>["accept"];
  private readonly isDone: Step<T, R, Answer>["isDone"];
  private readonly flush: Step<T, R, Answer>["flush"];
  /** The step's lead or its flushed items, while those are given out. */
  private extras: Cursor<R> | undefined;
  private reading = true;

  constructor(
    private readonly input: Cursor<T>,
    step: Step<T, R, Answer>,
  ) {
    super(input);
    this.ask = step.ask;
    this.accept = step.accept;
    this.isDone = step.isDone;
    this.flush = step.flush;
    this.extras = step.lead && new ArrayCursor(step.lead);
  }

  pull(): R | End {
    if (this.closed) return END;
    if (this.extras !== undefined) {
      const extra = this.extras.pull();
      if (!isEnd(extra) || !this.reading) return extra;
      this.extras = undefined;
    }
    const { input, ask, accept, isDone } = this;
    while (!isDone?.()) {
      const item = input.pull();
      if (isEnd(item)) break;
      const output = accept(item, (ask ? ask(item) : item) as Answer);
      if (isEnd(output)) break;
      if (!isSkip(output)) return output;
    }
    return this.stopReading();
  }

  private stopReading(): R | End {
    if (this.closed || !this.flush) return this.finish();
    this.reading = false;
    this.input.close();
    this.extras = open("flush", this.flush());
    return this.extras.pull();
  }
}
