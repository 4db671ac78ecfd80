import { Queue } from "../../core/containers/queue.js";
import type { AsyncCursor, WorkLeft } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/wait.js";
import { SKIP } from "../../core/engine/markers.js";
import { isThenable } from "../../core/guards.js";
import { FlowCursor } from "./flowCursor.js";
import type { ConcurrentCallback, MapConcurrentOptions } from "./options.js";
import type { Signal } from "./platform.js";
import { Prefetcher } from "./prefetcher.js";
import { StarvationGuard } from "./starvationGuard.js";

/** One call of the callback, from the reading of its item to its delivery. */
export interface Call {
  readonly index: number;
  state: "pending" | "done" | "failed";
  /** Its value, or its error. */
  result: unknown;
}

/** Runs a callback on several items at once, and yields the results. */
export class PoolCursor<T, R> extends FlowCursor<Awaited<R>> {
  private readonly callSignal: Signal;
  private callCount = 0;
  private readonly concurrency: number;
  protected readonly ordered: boolean;
  protected readonly buffer: number;
  private readonly prefetcher: Prefetcher<T>;
  /** Calls line up for delivery when their item is read or, if unordered, when they settle. */
  private readonly deliveryQueue = new Queue<Call>();
  private running = 0;
  private undelivered = 0;
  private deliveries = 0;
  /** The latest result takes up room until the consumer has had its turn to see it. */
  private isLastResultUnseen = false;
  private hasFailed = false;
  private idling: Promise<void> | undefined = undefined;
  private onIdle: (() => void) | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly callback: ConcurrentCallback<T, R>,
    { concurrency, signal, ordered = true, buffer = concurrency }: MapConcurrentOptions<never>,
  ) {
    super([input], signal);
    this.callSignal = this.makeSignal();
    this.concurrency = concurrency;
    this.ordered = ordered;
    this.buffer = buffer;
    const guard = signal && new StarvationGuard(this);
    this.prefetcher = new Prefetcher(this, input, () => this.onChange(), guard);
  }

  /** Resolves once no call is running, or is `undefined` if none is. Call it once no more can start. */
  idle(): Promise<void> | undefined {
    if (this.running === 0) return undefined;
    return (this.idling ??= new Promise((resolve) => (this.onIdle = resolve)));
  }

  override get workLeft(): WorkLeft {
    return this.running > 0 ? "running" : super.workLeft;
  }

  override runningCallbacks(): (Promise<unknown> | undefined)[] {
    return [this.idle()];
  }

  protected override start(): void {
    this.launch();
  }

  protected poll(): Outcome<Awaited<R>> {
    if (this.isLastResultUnseen) {
      this.isLastResultUnseen = false;
      this.launch();
    }
    if (this.undelivered === 0) return this.prefetcher.endOrThrow();
    if (!this.hasResult) return SKIP;
    const { state, result } = this.deliveryQueue.at(0);
    if (state === "failed") throw result;
    this.deliveryQueue.take();
    this.undelivered--;
    this.deliveries++;
    this.isLastResultUnseen = true;
    this.launch();
    return result as Awaited<R>;
  }

  private get hasResult(): boolean {
    return this.deliveryQueue.size > 0 && this.deliveryQueue.at(0).state !== "pending";
  }

  private onChange(): void {
    this.launch();
    if (this.hasResult || this.undelivered === 0) this.wake();
  }

  protected get acceptsItems(): boolean {
    return !this.hasFailed;
  }

  protected launch(): void {
    const { prefetcher, concurrency } = this;
    const room = concurrency + this.buffer - (this.isLastResultUnseen ? 1 : 0);
    while (
      this.running < concurrency &&
      this.undelivered < room &&
      this.acceptsItems &&
      prefetcher.read()
    ) {
      const call: Call = { index: this.callCount++, state: "pending", result: undefined };
      this.undelivered++;
      if (this.ordered) this.deliveryQueue.push(call);
      this.schedule(prefetcher.take(), call);
    }
    if (this.isLastResultUnseen && this.undelivered === room) void this.launchOnceResultIsSeen();
  }

  private async launchOnceResultIsSeen(): Promise<void> {
    const { deliveries } = this;
    // Two microtasks, so that the consumer gets the result before its room is used again.
    await Promise.resolve();
    await Promise.resolve();
    if (deliveries !== this.deliveries || !this.isLastResultUnseen) return;
    this.isLastResultUnseen = false;
    this.onChange();
  }

  /** Called for each item that is read, while a slot is free. */
  protected schedule(item: T, call: Call): void {
    this.run(item, call);
  }

  /** Called as each call settles. */
  protected afterCall?(item: T, call: Call): void;

  protected run(item: T, call: Call): void {
    const { callback } = this;
    this.running++;
    try {
      const result = callback(item, { signal: this.callSignal, index: call.index });
      if (!isThenable(result)) return this.record(item, call, "done", result);
      Promise.resolve(result).then(
        (value) => this.onSettled(item, call, "done", value),
        (error) => this.onSettled(item, call, "failed", error),
      );
    } catch (error) {
      this.record(item, call, "failed", error);
    }
  }

  private onSettled(item: T, call: Call, state: Call["state"], result: unknown): void {
    this.record(item, call, state, result);
    this.onChange();
  }

  private record(item: T, call: Call, state: Call["state"], result: unknown): void {
    this.hasFailed ||= state === "failed";
    // With no order of items to go by, the error that happened first wins.
    const earlier = state === "failed" && !this.ordered && this.prefetcher.failure;
    call.state = state;
    call.result = earlier ? earlier.error : result;
    if (!this.ordered) this.deliveryQueue.push(call);
    this.afterCall?.(item, call);
    if (--this.running === 0) this.onIdle?.();
  }
}
