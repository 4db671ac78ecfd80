import { isEnd, type End } from "../../core/engine/markers.js";
import { Cursor } from "../../core/engine/sync/cursor.js";

/**
 * The union or the intersection of two inputs, the commonest case, with one number for each value.
 * It reads and yields exactly what `intersecting` does.
 */
export class PairingCursor<T> extends Cursor<T> {
  /** How much more often the left input has shown each value than the right. */
  private readonly leads = new Map<T, number>();
  /** For each input, how many of its items the other has yet to match. */
  private readonly unmatched = [0, 0];
  private side = 0;
  private isAlone = false;

  constructor(
    private readonly inputs: Cursor<T>[],
    private readonly keepsMatches: boolean,
  ) {
    super(inputs);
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
      const lead = leads.get(item) ?? 0;
      const isMatch = side === 0 ? lead < 0 : lead > 0;
      if (isMatch) unmatched[1 - side]!--;
      else unmatched[side]!++;
      if (isMatch || !isAlone) leads.set(item, side === 0 ? lead + 1 : lead - 1);
      if (isMatch === keepsMatches) return item;
    }
  }
}
