import { END, type End } from "../../core/engine/markers.js";
import { toResult } from "../../core/engine/results.js";
import { Cursor } from "../../core/engine/sync/cursor.js";
import { swap, tupleOf } from "./rows.js";

/**
 * Rearranges `items` in place: the tuple is at the front, and the unused items follow in input
 * order. `choices` says for each place which of the items left for it, counted from 0, it holds.
 */
export class PermutationCursor<T> extends Cursor<T[]> {
  protected closed = false;

  constructor(
    private readonly items: T[],
    private readonly choices: number[],
  ) {
    super();
  }

  pull(): T[] | End {
    if (this.closed) return END;
    const { items, choices } = this;
    const tuple = tupleOf(items, choices.length);
    // A place that has only one item left to choose from never moves.
    for (let place = Math.min(choices.length, items.length - 1) - 1; place >= 0; place--) {
      const next = place + ++choices[place]!;
      if (next < items.length) {
        swap(items, place, next);
        return tuple;
      }
      // This place has had every item. Moving the last of them to the end restores their order.
      choices[place] = 0;
      for (let index = place + 1; index < items.length; index++) swap(items, index - 1, index);
    }
    this.closed = true;
    return tuple;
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
