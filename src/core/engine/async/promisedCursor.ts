import { ignoreError } from "../../arguments/errors.js";
import { whenSettled } from "../../host/whenSettled.js";
import { SKIP } from "../markers.js";
import { AsyncCursor } from "./cursor.js";
import type { Outcome } from "./wait.js";

type Opener<T> = (source: unknown) => AsyncCursor<T>;

/** For each promise that a run has stopped waiting for: settles once its source has been closed. */
const lateClosings = /* @__PURE__ */ new WeakMap<object, Promise<void>>();

/** Reads a source that is still on its way. Closing waits for it, or it would arrive to stay open. */
export class PromisedCursor<T> extends AsyncCursor<T> {
  /** Until the source arrives or fails, or the closed cursor stops waiting for it. */
  isPending = true;
  private input: AsyncCursor<T> | undefined = undefined;
  private isAbandoned = false;
  private lateClosing: Promise<void> | undefined = undefined;
  private readonly opening: Promise<void>;
  private readonly arrival: Promise<unknown>;
  private stopListening!: () => void;

  /** @param promise A native promise. */
  constructor(
    private readonly promise: PromiseLike<unknown>,
    private readonly open: Opener<T>,
  ) {
    super();
    this.opening = new Promise((resolve, reject) => {
      const takeBack = whenSettled(promise, (result) => {
        this.isPending = false;
        try {
          if (result.status === "rejected") throw result.reason;
          this.owned.push((this.input = open(result.value)));
          resolve();
        } catch (error) {
          reject(error);
        }
      });
      this.stopListening = () => resolve(takeBack());
    });
    this.arrival = this.opening.catch(ignoreError);
  }

  override get isWaiting(): boolean {
    return this.input?.isWaiting ?? this.isPending;
  }

  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    return [this.awaited, this.lateClosing];
  }

  override abandon(): void {
    this.isAbandoned = true;
    if (this.closed) this.closeOnArrival();
    super.abandon();
  }

  protected override expectRead(): void {
    if (!this.input) void this.arrival.then(() => this.input?.startRun());
  }

  protected advance(): Outcome<T> {
    return this.input ? this.input.pull() : this.waitFor(this.opening, () => SKIP);
  }

  protected override async release(): Promise<void> {
    if (this.isAbandoned) this.closeOnArrival();
    if (!this.input) await this.arrival;
    await super.release();
  }

  /** Leaves the closing to the promise, so that the run can be freed. */
  private closeOnArrival(): void {
    if (!this.isPending) return;
    this.isPending = false;
    this.stopListening();
    this.lateClosing = closeLate(this.promise, this.open, this.closeReason);
  }
}

function closeLate(
  promise: PromiseLike<unknown>,
  open: Opener<unknown>,
  reason: unknown,
): Promise<void> {
  let closing = lateClosings.get(promise);
  if (closing) return closing;
  const close = (source: unknown) => {
    lateClosings.delete(promise);
    return open(source).close(reason);
  };
  lateClosings.set(promise, (closing = Promise.resolve(promise).then(close).catch(ignoreError)));
  return closing;
}
