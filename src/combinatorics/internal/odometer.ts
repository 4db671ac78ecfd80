import { AsyncCursor } from "../../core/engine/async/cursor.js";
import type { Outcome } from "../../core/engine/async/suspension.js";
import { isWait, type Wait } from "../../core/engine/async/wait.js";
import { END, isEnd, type End } from "../../core/engine/markers.js";
import { Cursor } from "../../core/engine/sync/cursor.js";
import { tupleOf } from "./rows.js";

/** A sync or an async cursor. `Pause` is what it may return when its item is not there yet. */
export interface Supply<T, Pause> {
  pull(): T | End | Pause;
}

/**
 * The rows of a product: one wheel for each place, of which the last turns fastest. A wheel that
 * runs out of items asks its supply, if it has one, for another. After a pause, `turn` goes on where
 * it was.
 */
export class Odometer<T, Pause extends Wait = never> {
  /** For each wheel, the index of the item that it shows or is about to. */
  protected indices: number[];
  private readonly row: T[] = [];
  /** The leftmost wheel that `row` is not up to date with. */
  private place = 0;

  constructor(
    protected readonly supplies: readonly Supply<T, Pause>[],
    protected readonly wheels: T[][] = supplies.map(() => []),
  ) {
    this.indices = wheels.map(() => 0);
  }

  turn(): T[] | End | Pause {
    const { wheels, indices, row, place } = this;
    // Most turns only move the last wheel on to an item that it already has.
    if (place !== wheels.length - 1 || indices[place]! >= wheels[place]!.length)
      return this.carry();
    row[place] = wheels[place]![indices[place]!++] as T;
    return tupleOf(row);
  }

  private carry(): T[] | End | Pause {
    const { wheels, indices, row } = this;
    while (this.place < wheels.length) {
      const { place } = this;
      const wheel = wheels[place]!;
      const index = indices[place]!;
      if (index < wheel.length) {
        row[place] = wheel[index] as T;
      } else {
        const item = place < this.supplies.length ? this.supplies[place]!.pull() : END;
        if (isWait(item)) return item;
        if (isEnd(item)) {
          if (place === 0 || index === 0) break;
          indices[place] = 0;
          indices[--this.place]!++;
          continue;
        }
        row[place] = item;
        // The first wheel goes round only once, so it need not keep its items.
        if (place > 0) wheel.push(item);
      }
      if (place === wheels.length - 1) {
        indices[place] = index + 1;
        return tupleOf(row);
      }
      this.place++;
    }
    return END;
  }
}

export class ProductCursor<T> extends Cursor<T[]> {
  constructor(
    inputs: Cursor<T>[],
    private readonly odometer = new Odometer<T>(inputs),
  ) {
    super(inputs);
  }

  // For speed: see `Cursor.next`.
  override next(): IteratorResult<T[], void> {
    return this.closed ? this.return() : super.next();
  }

  pull(): T[] | End {
    if (this.closed) return END;
    const row = this.odometer.turn();
    return isEnd(row) ? this.finish() : row;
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
    const row = this.odometer.turn();
    return isEnd(row) ? this.finish() : row;
  }
}
