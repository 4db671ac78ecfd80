import {
  checkChoice,
  checkCount,
  checkObject,
  checkString,
  invalid,
} from "../core/arguments/checks.js";
import { LengthError, type Failure } from "../core/arguments/errors.js";
import { Queue } from "../core/containers/queue.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { isSkip, SKIP } from "../core/engine/markers.js";
import { watchAbort } from "../core/host/abortSignals.js";
import { deferWithoutStarting } from "../core/host/promises.js";
import {
  eventsOf,
  type EventEmitterLike,
  type EventOf,
  type Events,
  type EventTargetLike,
} from "./internal/eventSources.js";
import { FlowCursor } from "./internal/flowCursor.js";
import { checkSignal } from "./internal/options.js";
import type { Signal } from "./internal/platform.js";

const OPERATION = "flow.fromEvent";
const OVERFLOWS = ["error", "dropNewest", "dropOldest"] as const;

export interface FromEventOptions {
  /** The maximum number of unread events to hold. Default: 10,000. */
  readonly capacity?: number | undefined;
  /**
   * What to do when there are more events than `capacity`: throw (the default), or drop an event.
   */
  readonly overflow?: "error" | "dropNewest" | "dropOldest" | undefined;
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: Signal | undefined;
}

/**
 * Yield the events of an `EventTarget` or an event emitter. For an emitter, each item is the
 * listener's first argument.
 *
 * @example
 * ```ts
 * const button = new EventTarget();
 * const clicks = flow.fromEvent(button, "click");
 * button.dispatchEvent(new Event("click"));
 * (await reduce.toFirstAsync(clicks)).type; // => "click"
 * ```
 *
 * It starts listening as soon as you call it, and stops when it is closed. It never ends by itself:
 * use {@link takeUntil} to end it. The type of a DOM event is inferred. For an emitter, pass the
 * item type as a type argument.
 *
 * It holds up to `capacity` unread events, and throws a `LengthError` if more arrive. To drop
 * events instead, set `overflow`, as in {@link buffer}. It also throws if an emitter emits `error`,
 * unless that is the event you are listening for. In both cases the events that it holds are
 * yielded first. If `signal` aborts, they are dropped.
 */
export function fromEvent<Target extends EventTargetLike, Type extends string>(
  target: Target,
  type: Type,
  options?: FromEventOptions,
): AsyncGenerator<EventOf<Target, Type>, void>;
export function fromEvent<T = unknown>(
  target: EventTargetLike | EventEmitterLike,
  type: string | symbol,
  options?: FromEventOptions,
): AsyncGenerator<Awaited<T>, void>;
export function fromEvent(
  target: EventTargetLike | EventEmitterLike,
  type: string | symbol,
  options: FromEventOptions = {},
): AsyncGenerator<unknown, void> {
  const events = eventsOf(target);
  if (!events) throw invalid(OPERATION, "target", "an EventTarget or an emitter", target);
  if (!(events.isEmitter && typeof type === "symbol")) checkString(OPERATION, "type", type);
  checkObject(OPERATION, "options", options);
  const { capacity = 10_000, overflow = "error", signal } = options;
  checkCount(OPERATION, "capacity", capacity, 1);
  checkChoice(OPERATION, "overflow", overflow, OVERFLOWS);
  if (signal !== undefined) checkSignal(OPERATION, signal);
  const cursor = new EventCursor(capacity, overflow);
  cursor.listen(events, type, signal);
  return cursor;
}

class EventCursor extends FlowCursor<unknown> {
  private unread = new Queue<unknown>();
  private isReaderWaiting = false;
  /** The event that a waiting reader is about to get. It takes no room, and is never dropped. */
  private reserved: unknown = SKIP;
  private failure: Failure | undefined = undefined;
  private readonly removers: (() => void)[] = [];

  constructor(
    private readonly capacity: number,
    private readonly overflow: FromEventOptions["overflow"],
  ) {
    super();
  }

  listen(events: Events, type: string | symbol, signal: Signal | undefined): void {
    const { removers } = this;
    if (signal?.aborted) return this.abort(signal.reason);
    removers.push(events.listen(type, (event) => this.onEvent(event)));
    if (events.isEmitter && type !== "error")
      removers.push(events.listen("error", (error) => this.fail(error)));
    // Not left to the base class, which watches only from the first read.
    if (signal) removers.push(watchAbort(signal, () => this.abort(signal.reason)));
  }

  protected poll(): Outcome<unknown> {
    const { reserved, unread, failure } = this;
    this.reserved = SKIP;
    if (!isSkip(reserved)) return this.settle(reserved);
    if (unread.size > 0) return this.settle(unread.take());
    if (failure) throw failure.error;
    this.isReaderWaiting = true;
    return SKIP;
  }

  protected override release(): Promise<void> {
    this.stopListening();
    return super.release();
  }

  private onEvent(event: unknown): void {
    const { unread, capacity, overflow } = this;
    if (this.failure || this.isStopped) return;
    deferWithoutStarting(event);
    if (this.isReaderWaiting) {
      this.isReaderWaiting = false;
      this.reserved = event;
      return this.wakeSoon();
    }
    if (unread.size === capacity && overflow === "dropOldest") unread.take();
    if (unread.size < capacity) unread.push(event);
    else if (overflow === "error")
      this.fail(
        new LengthError(`${OPERATION}: the unread events exceed the capacity of ${capacity}`),
      );
  }

  /** The listeners stay until the reader hears of it, or a second `error` would end the process. */
  private fail(error: unknown): void {
    this.failure ??= { error };
    this.wakeSoon();
  }

  private abort(reason: unknown): void {
    this.stopListening();
    this.interrupt(reason);
  }

  private stopListening(): void {
    for (const remove of this.removers.splice(0)) remove();
    this.unread = new Queue();
    this.reserved = SKIP;
  }
}
