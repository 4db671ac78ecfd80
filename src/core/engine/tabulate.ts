import type { MaybePromise } from "../types.js";
import type { AsyncCursor } from "./async/cursor.js";
import { AwaitingCursor } from "./async/sources.js";
import { END, type End } from "./markers.js";
import { toResult } from "./results.js";
import { Cursor } from "./sync/cursor.js";

/** A source of `count` items, each made from its index when it is asked for. */
export function tabulate<T>(itemAt: (index: number) => T, count = Infinity): Cursor<T> {
  return new TabulatingCursor(itemAt, count);
}

export function tabulateAsync<T>(
  itemAt: (index: number) => MaybePromise<T>,
  count?: number,
): AsyncCursor<T> {
  return new AwaitingCursor(tabulate(itemAt, count));
}

class TabulatingCursor<T> extends Cursor<T> {
  protected closed = false;
  private index = 0;

  constructor(
    private readonly itemAt: (index: number) => T,
    private readonly count: number,
  ) {
    super();
  }

  pull(): T | End {
    return !this.closed && this.index < this.count ? this.itemAt(this.index++) : END;
  }

  override next(): IteratorResult<T, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }
}
