import { END, type End } from "../../core/engine/markers.js";
import { toResult } from "../../core/engine/results.js";
import { Cursor } from "../../core/engine/sync/cursor.js";
import { itemsAt, tupleOf } from "./rows.js";

export function combinationsOf<T>(items: readonly T[], length: number): Iterable<T[]> {
  if (length > items.length) return [];
  const indices: number[] = [];
  while (indices.length < length) indices.push(indices.length);
  return new CombinationCursor(items, indices, 1);
}

/** Steps through the lists of indices that rise by at least `gap`, from `indices` on. */
export class CombinationCursor<T> extends Cursor<T[]> {
  protected closed = false;
  private readonly row: T[];

  constructor(
    private readonly items: readonly T[],
    private readonly indices: number[],
    private readonly gap: 0 | 1,
  ) {
    super();
    this.row = itemsAt(items, indices);
  }

  pull(): T[] | End {
    if (this.closed) return END;
    const { items, indices, row, gap } = this;
    const tuple = tupleOf(row);
    // Raises the rightmost index that has room, and lines up the later ones behind it.
    let place = indices.length - 1;
    for (let top = items.length - 1; place >= 0 && indices[place] === top; top -= gap) place--;
    this.closed = place < 0;
    if (this.closed) return tuple;
    for (let index = indices[place]! + 1; place < indices.length; place++, index += gap) {
      indices[place] = index;
      row[place] = items[index] as T;
    }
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
