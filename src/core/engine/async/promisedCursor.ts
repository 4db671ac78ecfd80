import { ignoreError } from "../../arguments/errors.js";
import { whenSettled } from "../../host/whenSettled.js";
import { SKIP } from "../markers.js";
import { AsyncCursor } from "./cursor.js";
import type { Outcome } from "./wait.js";

type Opener<T> = (source: unknown) => AsyncCursor<T>;

/** A source that runs have stopped waiting for. It is closed once, when it arrives. */
interface LateSource {
  readonly arrival: Promise<unknown>;
  readonly closing: Promise<unknown>;
  readonly cursors: AsyncCursor<unknown>[];
}

const lateSources = /* @__PURE__ */ new WeakMap<object, LateSource>();

/** Reads a source that is still on its way. Closing waits for it, or it would arrive to stay open. */
export class PromisedCursor<T> extends AsyncCursor<T> {
  /** Until the source arrives or fails, or the closed cursor stops waiting for it. */
  isPending = true;
  private input: AsyncCursor<T> | undefined = undefined;
  private late: LateSource | undefined = undefined;
  private wasRead = false;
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
    return [
      this.awaited,
      this.wasRead && !this.late?.cursors.length ? this.late?.arrival : undefined,
    ];
  }

  override inputsSoFar(): AsyncCursor<unknown>[] {
    return this.late?.cursors ?? this.owned;
  }

  override abandon(): void {
    if (this.closed) this.closeOnArrival();
    super.abandon();
  }

  override lateClosings(): Promise<unknown>[] {
    return this.late ? [this.late.closing] : super.lateClosings();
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
    this.wasRead = this.awaited !== undefined;
    this.late = closeLate(this.promise, this.open, this.closeReason);
  }
}

function closeLate(
  promise: PromiseLike<unknown>,
  open: Opener<unknown>,
  reason: unknown,
): LateSource {
  const known = lateSources.get(promise);
  if (known) return known;
  const cursors: AsyncCursor<unknown>[] = [];
  const close = (source: unknown) => {
    lateSources.delete(promise);
    cursors.push(open(source));
    cursors[0]!.close(reason).catch(ignoreError);
  };
  const arrival = Promise.resolve(promise).then(close).catch(ignoreError);
  const late = { cursors, arrival, closing: arrival.then(() => cursors[0]?.closing) };
  lateSources.set(promise, late);
  return late;
}
