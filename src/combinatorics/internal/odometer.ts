import { AsyncCursor } from "../../core/engine/async/cursor.js";
import { isWait, type Outcome, type Wait } from "../../core/engine/async/wait.js";
import { END, isEnd, type End } from "../../core/engine/markers.js";
import { openAllAsync } from "../../core/engine/open.js";
import { toResult } from "../../core/engine/results.js";
import { Cursor } from "../../core/engine/sync/cursor.js";
import { isThenable } from "../../core/guards.js";
import type { AsyncSource } from "../../core/types.js";
import { tupleOf } from "./rows.js";

/** A sync or an async cursor. `Waiting` is what it may return when its item is not there yet. */
export interface Input<T, Waiting> {
  pull(): T | End | Waiting;
}

/**
 * The rows of a product, counted like the digits of an odometer: the last place changes fastest.
 * Each place has a pool of items, which it fills from its input as it goes. After a wait,
 * `nextRow` goes on where it was.
 */
export class Odometer<T, Waiting extends Wait = never> {
  /** For each place, the index in its pool of the item that it shows or is about to. */
  protected indices: number[];
  private readonly row: T[] = [];
  /** The leftmost place that `row` is not up to date with. */
  private place = 0;
  /** The first place goes round only once, so it keeps its items only if another shares them. */
  private readonly keepsFirst: boolean;

  constructor(
    protected readonly inputs: readonly Input<T, Waiting>[],
    protected readonly pools: T[][] = poolsFor(inputs),
  ) {
    this.indices = pools.map(() => 0);
    this.keepsFirst = pools.includes(pools[0]!, 1);
  }

  nextRow(): T[] | End | Waiting {
    const { pools, indices, row } = this;
    while (this.place < pools.length) {
      const { place } = this;
      const pool = pools[place]!;
      const index = indices[place]!;
      if (index < pool.length) {
        row[place] = pool[index] as T;
      } else {
        const item = place < this.inputs.length ? this.inputs[place]!.pull() : END;
        if (isWait(item)) return item;
        if (isEnd(item)) {
          if (place === 0 || index === 0) break;
          indices[place] = 0;
          indices[--this.place]!++;
          continue;
        }
        row[place] = item;
        if (place > 0 || this.keepsFirst) pool.push(item);
      }
      if (place === pools.length - 1) {
        indices[place] = index + 1;
        return tupleOf(row);
      }
      this.place++;
    }
    return END;
  }
}

/** An iterator that is given twice is read once, into a pool that both places share. */
function poolsFor<T>(inputs: readonly object[]): T[][] {
  // A `Map` would take longer than a small product does.
  const firsts =
    inputs.length > 8 && new Map(inputs.map((input, at) => [input, at] as const).reverse());
  const pools: T[][] = [];
  for (const input of inputs)
    pools.push(pools[firsts ? firsts.get(input)! : inputs.indexOf(input)] ?? []);
  return pools;
}

/** Like `openAllAsync`, but a promise that is given twice is one input, as it may hold an iterator. */
export function openFactorsAsync(
  operation: string,
  sources: readonly AsyncSource[],
  names?: readonly string[],
): AsyncCursor<unknown>[] {
  const firstIndexOf = (index: number) =>
    isThenable(sources[index]) ? sources.indexOf(sources[index]) : index;
  const unique = sources.map((source, index) => (firstIndexOf(index) === index ? source : []));
  const inputs = openAllAsync(operation, unique, names);
  return inputs.map((_, index) => inputs[firstIndexOf(index)]!);
}

export class ProductCursor<T> extends Cursor<T[]> {
  protected closed = false;

  constructor(
    protected override readonly inputs: Cursor<T>[],
    private readonly odometer = new Odometer<T>(inputs),
  ) {
    super();
  }

  pull(): T[] | End {
    if (this.closed) return END;
    const row = this.odometer.nextRow();
    return isEnd(row) ? this.finish() : row;
  }

  override next(): IteratorResult<T[], void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}

export class AsyncProductCursor<T> extends AsyncCursor<T[]> {
  constructor(
    inputs: AsyncCursor<T>[],
    private readonly odometer = new Odometer<T, Wait>(inputs),
  ) {
    super(inputs);
  }

  protected advance(): Outcome<T[]> {
    const row = this.odometer.nextRow();
    return isEnd(row) ? this.finish() : row;
  }
}
