import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/suspension.js";
import { Breather } from "./breather.js";
import { Feed } from "./feed.js";
import { FlowCursor } from "./flowCursor.js";
import type { Signal } from "./platform.js";

export class AbortableCursor<T> extends FlowCursor<T> {
  private readonly feed: Feed<T>;

  constructor(input: AsyncCursor<T>, signal?: Signal) {
    super([input], signal);
    this.feed = new Feed(this, input, () => this.onAnswer(), new Breather(this));
  }

  protected poll(): Outcome<T> {
    return this.feed.pull();
  }

  protected onAnswer(): void {
    this.wake();
  }
}
