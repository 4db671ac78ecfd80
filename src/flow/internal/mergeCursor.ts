import type { Failure } from "../../core/arguments/errors.js";
import { Heap } from "../../core/containers/heap.js";
import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import { removeEndedInput } from "../../core/engine/async/leftOver.js";
import type { Outcome } from "../../core/engine/async/wait.js";
import { END, SKIP } from "../../core/engine/markers.js";
import { FlowCursor } from "./flowCursor.js";
import { Prefetcher } from "./prefetcher.js";
import { StarvationGuard } from "./starvationGuard.js";

interface MergeInput<T> {
  readonly prefetcher: Prefetcher<T>;
  readonly priority: number;
  /** When the item in hand came, as a count of arrivals. */
  arrival: number;
}

/** Reads several inputs at once, each one item ahead, and yields the items by arrival. */
export abstract class MergingCursor<T> extends FlowCursor<T> {
  protected openInputs = 0;
  /** Once this is set, only the items that came before it still are yielded. */
  protected failure: Failure | undefined = undefined;
  protected abstract readonly starvationGuard: StarvationGuard | undefined;
  private arrivals = 0;
  private readonly ready = new Heap<MergeInput<T>>(
    (a, b) => a.priority - b.priority || a.arrival - b.arrival,
  );

  /** Begins to read an input that is already owned. Of those that are ready, low priorities go first. */
  protected addInput(input: AsyncCursor<T>, priority = 0): void {
    const onResult = () => {
      this.readAhead(source);
      this.onChange();
    };
    const source = { prefetcher: new Prefetcher(this, input, onResult), priority, arrival: 0 };
    this.openInputs++;
    this.readAhead(source);
  }

  protected onChange(): void {
    this.wake();
  }

  protected poll(): Outcome<T> {
    if (this.ready.size === 0) {
      if (this.failure) throw this.failure.error;
      return this.openInputs > 0 ? SKIP : END;
    }
    // All inputs pause together, or a pause would change whose turn it is.
    if (this.starvationGuard?.pause()) return SKIP;
    const source = this.ready.pop();
    const item = source.prefetcher.take();
    this.readAhead(source);
    return item;
  }

  private readAhead(source: MergeInput<T>): void {
    const { prefetcher } = source;
    if (this.failure) return;
    if (prefetcher.read()) {
      source.arrival = this.arrivals++;
      this.ready.push(source);
    } else if (prefetcher.failure) {
      this.failure = prefetcher.failure;
    } else if (prefetcher.isOver && !this.isStopped) {
      this.openInputs--;
      removeEndedInput(this, this.owned, this.owned.indexOf(prefetcher.input));
    }
  }
}

export class MergeCursor<T> extends MergingCursor<T> {
  protected readonly starvationGuard = new StarvationGuard(this);

  constructor(
    private readonly inputs: AsyncCursor<T>[],
    private readonly prefersLeft: boolean,
  ) {
    super([...inputs]);
  }

  protected override start(): void {
    this.inputs.forEach((input, index) => this.addInput(input, this.prefersLeft ? index : 0));
  }
}
