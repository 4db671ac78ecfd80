import { mapFor } from "../../core/containers/keyed.js";
import { Queue } from "../../core/containers/queue.js";
import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import { AsyncStepCursor } from "../../core/engine/async/stepCursor.js";
import { byValueSupportFor } from "../../core/values/byValue.js";
import type { ConcurrentCallback, MapConcurrentOptions } from "./options.js";
import { PoolCursor, type Call } from "./pool.js";

interface Keyed<T> {
  readonly item: T;
  readonly key: unknown;
}

function withKeys<T>(input: AsyncCursor<T>, keyOf: (item: T) => unknown): AsyncCursor<Keyed<T>> {
  // A call may change the content of its key, which must still be found afterwards.
  const keep = byValueSupportFor(keyOf)?.snapshotOf ?? ((key: unknown) => key);
  return new AsyncStepCursor<T, Keyed<T>, unknown>(input, {
    callback: keyOf,
    accept: (item, key) => ({ item, key: keep(key) }),
  });
}

type Waiting<T> = readonly [Keyed<T>, Call];

/** A pool in which an item waits, without a slot, for the earlier items with its key. */
export class SerialPoolCursor<T, R> extends PoolCursor<Keyed<T>, R> {
  /** For each key in use, the items behind the one that runs. */
  private readonly queues: Map<unknown, Queue<Waiting<T>>>;
  private waitingCount = 0;
  /** The item that takes over the key and the slot of the call that has just settled. */
  private successor: Waiting<T> | undefined = undefined;
  /** After a failure, only the items whose results come before the error may start. */
  private startsBelow = Infinity;

  constructor(
    input: AsyncCursor<T>,
    callback: ConcurrentCallback<T, R>,
    keyOf: (item: T) => unknown,
    options: MapConcurrentOptions<T>,
  ) {
    super(withKeys(input, keyOf), ({ item }, context) => callback(item, context), options);
    this.queues = mapFor(keyOf);
  }

  protected override get acceptsItems(): boolean {
    return super.acceptsItems && this.waitingCount <= this.buffer;
  }

  protected override launch(): void {
    this.runSuccessors();
    super.launch();
  }

  protected override schedule(keyed: Keyed<T>, call: Call): void {
    const queue = this.queues.get(keyed.key);
    if (queue) {
      queue.push([keyed, call]);
      this.waitingCount++;
    } else {
      this.queues.set(keyed.key, new Queue());
      this.run(keyed, call);
      this.runSuccessors();
    }
  }

  protected override afterCall({ key }: Keyed<T>, { state, index }: Call): void {
    if (state === "failed") this.startsBelow = this.ordered ? Math.min(index, this.startsBelow) : 0;
    const queue = this.queues.get(key)!;
    if (queue.size > 0) this.successor = queue.take();
    else this.queues.delete(key);
  }

  /** A loop, since a call that returns no promise has a successor at once. */
  private runSuccessors(): void {
    while (this.successor) {
      const [keyed, call] = this.successor;
      this.successor = undefined;
      this.waitingCount--;
      if (!this.isStopped && call.index < this.startsBelow) this.run(keyed, call);
    }
  }
}
