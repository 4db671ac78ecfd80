import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/wait.js";
import { SKIP } from "../../core/engine/markers.js";
import { isThenable } from "../../core/guards.js";
import { FlowCursor } from "./flowCursor.js";
import type { ConcurrentCallback, MapConcurrentOptions } from "./options.js";
import type { Signal } from "./platform.js";
import { Prefetcher } from "./prefetcher.js";
import { StarvationGuard } from "./starvationGuard.js";

/** Holds one call from its start to its delivery. It is used again, so that an item costs no closure. */
interface Slot {
  state: "running" | "done" | "failed";
  result: unknown;
  /** The next in line or the next spare slot. Links are a tenth faster here than a `Queue`. */
  following: Slot | undefined;
  readonly onValue: (value: unknown) => void;
  readonly onError: (error: unknown) => void;
}

/** Runs a callback on several items at once, and yields the results. */
export class PoolCursor<T, R> extends FlowCursor<Awaited<R>> {
  private readonly callSignal: Signal;
  private callCount = 0;
  private readonly concurrency: number;
  private readonly ordered: boolean;
  private readonly buffer: number;
  private readonly prefetcher: Prefetcher<T>;
  /** The line for delivery: slots join when their call starts or, if unordered, when it settles. */
  private first: Slot | undefined = undefined;
  private last: Slot | undefined = undefined;
  private spare: Slot | undefined = undefined;
  private running = 0;
  private undelivered = 0;
  private deliveries = 0;
  /** The latest result takes up room until the consumer has had its turn to see it. */
  private isHandingOver = false;
  private hasFailed = false;
  private idling: Promise<void> | undefined = undefined;
  private onIdle: (() => void) | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly callback: ConcurrentCallback<T, R>,
    { concurrency, signal, ordered = true, buffer = concurrency }: MapConcurrentOptions,
  ) {
    super([input], signal);
    this.callSignal = this.makeSignal();
    this.concurrency = concurrency;
    this.ordered = ordered;
    this.buffer = buffer;
    this.prefetcher = new Prefetcher(
      this,
      input,
      () => this.onChange(),
      signal && new StarvationGuard(this),
    );
  }

  /** Resolves once no call is running, or is `undefined` if none is. Call it once no more can start. */
  idle(): Promise<void> | undefined {
    if (this.running === 0) return undefined;
    return (this.idling ??= new Promise((resolve) => (this.onIdle = resolve)));
  }

  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    return [this.idle()];
  }

  protected override start(): void {
    this.launch();
  }

  protected poll(): Outcome<Awaited<R>> {
    if (this.isHandingOver) {
      this.isHandingOver = false;
      this.launch();
    }
    if (this.undelivered === 0) return this.prefetcher.ending();
    if (!this.hasResult) return SKIP;
    const slot = this.first!;
    if (slot.state === "failed") throw slot.result;
    const result = slot.result as Awaited<R>;
    this.first = slot.following;
    slot.result = undefined;
    slot.following = this.spare;
    this.spare = slot;
    this.undelivered--;
    this.deliveries++;
    this.isHandingOver = true;
    this.launch();
    return result;
  }

  private get hasResult(): boolean {
    return this.first !== undefined && this.first.state !== "running";
  }

  private onChange(): void {
    this.launch();
    if (this.hasResult || this.undelivered === 0) this.wake();
  }

  private launch(): void {
    const { prefetcher, concurrency } = this;
    const room = concurrency + this.buffer - (this.isHandingOver ? 1 : 0);
    while (
      this.running < concurrency &&
      this.undelivered < room &&
      !this.hasFailed &&
      prefetcher.read()
    ) {
      this.call(prefetcher.take());
    }
    if (this.isHandingOver && this.undelivered === room) void this.launchAfterHandOver();
  }

  private async launchAfterHandOver(): Promise<void> {
    const { deliveries } = this;
    // The consumer's turn is queued just after the first of these.
    await Promise.resolve();
    await Promise.resolve();
    if (deliveries !== this.deliveries || !this.isHandingOver) return;
    this.isHandingOver = false;
    this.onChange();
  }

  private call(item: T): void {
    const { callback } = this;
    const slot = this.spare ?? this.newSlot();
    this.spare = slot.following;
    slot.state = "running";
    this.running++;
    this.undelivered++;
    if (this.ordered) this.lineUp(slot);
    try {
      const result = callback(item, { signal: this.callSignal, index: this.callCount++ });
      if (isThenable(result)) Promise.resolve(result).then(slot.onValue, slot.onError);
      else this.record(slot, "done", result);
    } catch (error) {
      this.recordError(slot, error);
    }
  }

  private lineUp(slot: Slot): void {
    slot.following = undefined;
    if (this.first === undefined) this.first = slot;
    else this.last!.following = slot;
    this.last = slot;
  }

  private newSlot(): Slot {
    const slot: Slot = {
      state: "running",
      result: undefined,
      following: undefined,
      onValue: (value) => {
        this.record(slot, "done", value);
        this.onChange();
      },
      onError: (error) => {
        this.recordError(slot, error);
        this.onChange();
      },
    };
    return slot;
  }

  private recordError(slot: Slot, error: unknown): void {
    this.hasFailed = true;
    // With no order of items to go by, the error that happened first wins.
    const earlier = this.ordered ? undefined : this.prefetcher.failure;
    this.record(slot, "failed", earlier ? earlier.error : error);
  }

  private record(slot: Slot, state: Slot["state"], result: unknown): void {
    slot.state = state;
    slot.result = result;
    if (!this.ordered) this.lineUp(slot);
    if (--this.running === 0) this.onIdle?.();
  }
}
