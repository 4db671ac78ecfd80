import type { Failure } from "../../core/arguments/errors.js";
import { Heap } from "../../core/containers/heap.js";
import type { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/suspension.js";
import { END, SKIP } from "../../core/engine/markers.js";
import { Breather } from "./breather.js";
import { Feed } from "./feed.js";
import { FlowCursor } from "./flowCursor.js";

interface Lane<T> {
  readonly feed: Feed<T>;
  readonly priority: number;
  /** When the item in hand came, as a count of arrivals. */
  arrival: number;
}

/** Reads several inputs at once, each one item ahead, and gives the items out by arrival. */
export abstract class MergingCursor<T> extends FlowCursor<T> {
  protected openLanes = 0;
  /** Once this is set, only the items that came before it still go out. */
  protected failure: Failure | undefined = undefined;
  protected abstract readonly breather: Breather | undefined;
  private arrivals = 0;
  private readonly ready = new Heap<Lane<T>>(
    (a, b) => a.priority - b.priority || a.arrival - b.arrival,
  );

  /** Begins to read an input that is already owned. Of those that are ready, low priorities go first. */
  protected addLane(input: AsyncCursor<T>, priority = 0): void {
    const onAnswer = () => {
      this.readAhead(lane);
      this.onChange();
    };
    const lane = { feed: new Feed(this, input, onAnswer), priority, arrival: 0 };
    this.openLanes++;
    this.readAhead(lane);
  }

  protected onChange(): void {
    this.wake();
  }

  protected poll(): Outcome<T> {
    if (this.ready.size === 0) {
      if (this.failure) throw this.failure.error;
      return this.openLanes > 0 ? SKIP : END;
    }
    // All lanes pause together, or a pause would change whose turn it is.
    if (this.breather?.pause()) return SKIP;
    const lane = this.ready.pop();
    const item = lane.feed.take();
    this.readAhead(lane);
    return item;
  }

  private readAhead(lane: Lane<T>): void {
    const { feed } = lane;
    if (this.failure) return;
    if (feed.read()) {
      lane.arrival = this.arrivals++;
      this.ready.push(lane);
    } else if (feed.failure) {
      this.failure = feed.failure;
    } else if (feed.isOver && !this.isStopped) {
      this.openLanes--;
      this.owned.splice(this.owned.indexOf(feed.input), 1);
    }
  }
}

export class MergeCursor<T> extends MergingCursor<T> {
  protected readonly breather = new Breather(this);

  constructor(
    private readonly inputs: AsyncCursor<T>[],
    private readonly prefersLeft: boolean,
  ) {
    super([...inputs]);
  }

  protected override start(): void {
    this.inputs.forEach((input, index) => this.addLane(input, this.prefersLeft ? index : 0));
  }
}
