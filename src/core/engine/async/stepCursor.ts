import { isThenable } from "../../guards.js";
import { END, isEnd, SKIP } from "../markers.js";
import type { Step } from "../step.js";
import { open } from "../sync/open.js";
import { AsyncCursor } from "./cursor.js";
import { AwaitingCursor } from "./sources.js";
import type { Outcome } from "./suspension.js";
import { isWait } from "./wait.js";

/** Runs a step over one input, awaiting its answers and its output where they are promises. */
export class AsyncStepCursor<T, R, Answer> extends AsyncCursor<R> {
  // Steps differ in shape, so their members are faster to reach from here.
  private readonly ask: Step<T, R, Answer>["ask"];
  private readonly accept: Step<T, R, Answer>["accept"];
  private readonly isDone: Step<T, R, Answer>["isDone"];
  private readonly flush: Step<T, R, Answer>["flush"];
  /** The step's lead or its flushed items, while those are given out. */
  private extras: AsyncCursor<R> | undefined = undefined;
  private reading = true;

  constructor(
    private readonly input: AsyncCursor<T>,
    step: Step<T, R, Answer>,
  ) {
    super([input]);
    this.ask = step.ask;
    this.accept = step.accept;
    this.isDone = step.isDone;
    this.flush = step.flush;
    if (step.lead) this.giveOut(step.lead);
  }

  protected advance(): Outcome<R> {
    if (this.extras !== undefined) {
      const extra = this.extras.pull();
      if (!isEnd(extra) || !this.reading) return extra;
      this.extras = undefined;
    }
    const { input, ask, isDone } = this;
    if (isDone?.()) return this.stopEarly();
    const item = input.pull();
    if (isWait(item)) return item;
    if (isEnd(item)) return this.stopReading();
    if (!ask) return this.apply(item, item as unknown as Answer);
    const answer = ask(item);
    return isThenable(answer) ? this.applyLater(item, answer) : this.apply(item, answer);
  }

  private applyLater(item: T, answer: PromiseLike<unknown>): Outcome<R> {
    return this.waitFor(answer, (settled) => this.apply(item, settled as Answer));
  }

  private apply(item: T, answer: Answer): Outcome<R> {
    const { accept } = this;
    const output = accept(item, answer);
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
    this.giveOut(this.flush());
    return SKIP;
  }

  private giveOut(items: Iterable<R>): void {
    this.extras = new AwaitingCursor<R>(open("flush", items));
    this.owned.push(this.extras);
  }
}
