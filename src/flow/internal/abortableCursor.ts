import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/wait.js";
import { FlowCursor } from "./flowCursor.js";
import type { Signal } from "./platform.js";
import { Prefetcher } from "./prefetcher.js";
import { StarvationGuard } from "./starvationGuard.js";

export class AbortableCursor<T> extends FlowCursor<T> {
  private readonly prefetcher: Prefetcher<T>;

  constructor(input: AsyncCursor<T>, signal?: Signal) {
    super([input], signal);
    this.prefetcher = new Prefetcher(this, input, () => this.onResult(), new StarvationGuard(this));
  }

  protected poll(): Outcome<T> {
    return this.prefetcher.pull();
  }

  protected onResult(): void {
    this.wake();
  }
}
