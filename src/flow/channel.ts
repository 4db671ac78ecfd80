import { checkCount, checkObject } from "../core/arguments/checks.js";
import type { Failure } from "../core/arguments/errors.js";
import { Queue } from "../core/containers/queue.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { END, SKIP } from "../core/engine/markers.js";
import { isThenable } from "../core/guards.js";
import { deferRejection } from "../core/host/promises.js";
import type { MaybePromise } from "../core/types.js";
import { FlowCursor } from "./internal/flowCursor.js";

/**
 * What `flow.channel` returns: an async iterable with functions to send items to it. It can be read
 * only once. Its functions do not use `this`, so you can pass them as callbacks.
 *
 * @example
 * ```ts
 * const words: Channel<string> = flow.channel({ capacity: 1 });
 * await words.send("last");
 * words.fail(new RangeError("line dropped"));
 * const reader = words[Symbol.asyncIterator]();
 * await reader.next(); // => { value: "last", done: false }
 * await reader.next(); // throws RangeError
 * ```
 */
export interface Channel<T> {
  /**
   * Send an item. The promise resolves once there is room for the item. It rejects if the channel
   * is already closed, or if the reader stops before there is room. Ignoring the promise does not
   * cause an unhandled rejection.
   */
  readonly send: (item: MaybePromise<T>) => Promise<void>;
  /** End the iteration after the items sent so far, including those still waiting for room. */
  readonly close: () => void;
  /**
   * Like `close`, but the reader gets `error` instead of a normal end. Only the first call of
   * either has an effect.
   */
  readonly fail: (error: unknown) => void;
  /** Return the channel's only iterator. All readers share it. */
  [Symbol.asyncIterator](): AsyncGenerator<T, void>;
}

/**
 * Create a queue that you write to with `send`, and read as an async iterable. Use it to turn
 * callbacks into a source.
 *
 * @example
 * ```ts
 * const clicks = flow.channel<number>({ capacity: 2 });
 * await clicks.send(1);
 * await clicks.send(2);
 * clicks.close();
 * await transform.toArrayAsync(clicks); // => [1, 2]
 * ```
 *
 * It holds up to `capacity` items. Further sends wait for room, and their items are held too, so
 * await each `send` to keep memory bounded. With a capacity of 0, each `send` waits until the
 * reader takes its item.
 */
export function channel<T>(options: { readonly capacity: number }): Channel<T> {
  checkObject("flow.channel", "options", options);
  checkCount("flow.channel", "capacity", options.capacity);
  const cursor = new ChannelCursor<T>(options.capacity);
  return {
    send: (item) => cursor.send(item),
    close: () => cursor.seal(),
    fail: (error) => cursor.seal({ error }),
    [Symbol.asyncIterator]: () => cursor,
  };
}

class ChannelCursor<T> extends FlowCursor<T> {
  private items = new Queue<MaybePromise<T>>();
  /** One for each item beyond the capacity. */
  private readonly senders = new Queue<(outcome?: Promise<never>) => void>();
  private isSealed = false;
  private failure: Failure | undefined = undefined;

  constructor(private readonly capacity: number) {
    super();
  }

  send(item: MaybePromise<T>): Promise<void> {
    if (isThenable(item)) deferRejection((item = Promise.resolve(item)));
    if (this.isSealed || this.closed) return this.refusal();
    this.items.push(item);
    this.wakeSoon();
    if (this.items.size <= this.capacity) return Promise.resolve();
    const sending = new Promise<void>((resolve) => this.senders.push(resolve));
    deferRejection(sending);
    return sending;
  }

  seal(failure?: Failure): void {
    if (this.isSealed) return;
    this.isSealed = true;
    this.failure = failure;
    this.wakeSoon();
  }

  protected poll(): Outcome<T> {
    if (this.items.size === 0) {
      if (this.failure) throw this.failure.error;
      return this.isSealed ? END : SKIP;
    }
    if (this.senders.size > 0) this.senders.take()();
    return this.settle(this.items.take());
  }

  protected override release(): Promise<void> {
    this.items = new Queue();
    while (this.senders.size > 0) this.senders.take()(this.refusal());
    return super.release();
  }

  private refusal(): Promise<never> {
    const why = this.isSealed ? "the channel is closed" : "the reader has left";
    const refusal = Promise.reject(new Error(`flow.channel: ${why}`));
    deferRejection(refusal);
    return refusal;
  }
}
