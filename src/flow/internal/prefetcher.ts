import type { Failure } from "../../core/arguments/errors.js";
import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import { isWait } from "../../core/engine/async/wait.js";
import { END, isEnd, isSkip, SKIP, type End, type Skip } from "../../core/engine/markers.js";
import type { FlowCursor, FlowState } from "./flowCursor.js";
import type { StarvationGuard } from "./starvationGuard.js";

/** Reads an input one item ahead. A read that has begun is seen through, and its result held. */
export class Prefetcher<T> {
  failure: Failure | undefined = undefined;
  private held: T | End | Skip = SKIP;
  private isReading = false;
  private readonly flowState: FlowState;

  /** @param onResult Called when a read that had to wait has given an item, ended or failed. */
  constructor(
    private readonly owner: FlowCursor<unknown>,
    readonly input: AsyncCursor<T>,
    private readonly onResult: () => void = owner.wake,
    private readonly starvationGuard?: StarvationGuard,
  ) {
    this.flowState = owner.flowState;
  }

  /** Whether the input has ended or failed. */
  get isOver(): boolean {
    return isEnd(this.held);
  }

  /** Whether an item is in hand. Unlike `read`, this begins nothing. */
  get hasItem(): boolean {
    return !isSkip(this.held) && !this.isOver;
  }

  /** Begins a read, unless one is under way or done, and tells whether an item is ready to take. */
  read(): boolean {
    if (this.isReading || this.flowState.isStopped) return false;
    if (isSkip(this.held)) {
      this.isReading = true;
      try {
        const result = this.starvationGuard?.pause() ?? this.input.pull();
        if (isWait(result)) {
          result.onWake(this.resume);
          return false;
        }
        this.held = this.owner.unlessAborted(result);
      } catch (error) {
        this.held = END;
        this.failure = { error };
      }
      this.isReading = false;
      // The read itself may have stopped the owner.
      if (this.flowState.isStopped) return false;
    }
    return this.hasItem;
  }

  /** Hands over the item in hand. There must be one. */
  take(): T {
    const item = this.held as T;
    this.held = SKIP;
    return item;
  }

  /** With no item in hand: throws the input's error, or says whether more may come. */
  endOrThrow(): End | Skip {
    if (this.failure) throw this.failure.error;
    return this.isOver ? END : SKIP;
  }

  pull(): T | End | Skip {
    return this.read() ? this.take() : this.endOrThrow();
  }

  private readonly resume = (): void => {
    this.isReading = false;
    try {
      if (this.read() || (this.isOver && !this.flowState.isStopped)) this.onResult();
    } catch (error) {
      // No read is on the stack to take it, as when the host lacks a global that the owner needs.
      this.owner.interrupt(error);
    }
  };
}
