import { Counter } from "../../core/containers/counter.js";
import { isEnd, type End } from "../../core/engine/markers.js";
import { Cursor } from "../../core/engine/sync/cursor.js";

/**
 * The union or the intersection of two inputs, the commonest case, with one number for each value.
 * It reads and yields exactly what `intersecting` does.
 */
export class PairingCursor<T> extends Cursor<T> {
  protected closed = false;
  /** How much more often the left input has shown each value than the right. */
  private readonly leads = new Counter<T>();
  /** For each input, how many of its items the other has yet to match. */
  private readonly unmatched = [0, 0];
  private side = 0;
  private isAlone = false;

  constructor(
    protected override readonly inputs: Cursor<T>[],
    private readonly keepsMatches: boolean,
  ) {
    super();
  }

  pull(): T | End {
    const { inputs, leads, unmatched, keepsMatches } = this;
    for (;;) {
      const { side, isAlone } = this;
      if (isAlone && keepsMatches && unmatched[1 - side] === 0) return this.finish();
      const item = inputs[side]!.pull();
      if (!isAlone) this.side = 1 - side;
      if (isEnd(item)) {
        if (isAlone) return this.finish();
        this.isAlone = true;
        continue;
      }
      const amount = side === 0 ? 1 : -1;
      // Once one input has ended, the other's new values can match nothing, and are not kept.
      const lead = isAlone ? leads.get(item) : leads.add(item, amount);
      const isMatch = lead * amount < 0;
      if (isMatch) unmatched[1 - side]!--;
      else unmatched[side]!++;
      if (isMatch && isAlone) leads.add(item, amount);
      if (isMatch === keepsMatches) return item;
    }
  }
}
