import { Counter } from "../../core/containers/counter.js";
import { isEnd, type End } from "../../core/engine/markers.js";
import { Cursor } from "../../core/engine/sync/cursor.js";

/**
 * The union or the intersection of two inputs, the commonest case, with one number for each value.
 * It reads and yields exactly what the steps for any number of inputs do.
 */
export class TwoInputCursor<T> extends Cursor<T> {
  protected closed = false;
  /** How much more often the left input has shown each value than the right. */
  private readonly differences = new Counter<T>();
  /** For each input, how many of its items the other has yet to match. */
  private readonly unmatched = [0, 0];
  /** An item matches if the other input has shown its value more often. A union yields the others. */
  private readonly keepsMatches: boolean;
  private side = 0;
  private otherHasEnded = false;

  constructor(
    protected override readonly inputs: Cursor<T>[],
    kind: "union" | "intersection",
  ) {
    super();
    this.keepsMatches = kind === "intersection";
  }

  pull(): T | End {
    const { inputs, differences, unmatched, keepsMatches } = this;
    for (;;) {
      const { side, otherHasEnded } = this;
      if (otherHasEnded && keepsMatches && unmatched[1 - side] === 0) return this.finish();
      const item = inputs[side]!.pull();
      if (!otherHasEnded) this.side = 1 - side;
      if (isEnd(item)) {
        if (otherHasEnded) return this.finish();
        this.otherHasEnded = true;
        continue;
      }
      const amount = side === 0 ? 1 : -1;
      // Once one input has ended, the other's new values can match nothing, and are not kept.
      const differenceBefore = otherHasEnded
        ? differences.get(item)
        : differences.add(item, amount);
      const isMatch = differenceBefore * amount < 0;
      if (isMatch) unmatched[1 - side]!--;
      else unmatched[side]!++;
      if (isMatch && otherHasEnded) differences.add(item, amount);
      if (isMatch === keepsMatches) return item;
    }
  }
}
