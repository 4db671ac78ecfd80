import { Bag } from "../../core/containers/bag.js";
import { isEnd, type End } from "../../core/engine/markers.js";
import { Cursor } from "../../core/engine/sync/cursor.js";

/**
 * The union or the intersection of two inputs, the commonest case. It reads and gives out exactly
 * what `intersecting` does, and holds only the items that the other input has yet to match.
 */
export class PairingCursor<T> extends Cursor<T> {
  private readonly unmatched = [new Bag<T>(), new Bag<T>()];
  private side = 0;
  private isAlone = false;

  constructor(
    private readonly inputs: Cursor<T>[],
    private readonly keepsMatches: boolean,
  ) {
    super(inputs);
  }

  pull(): T | End {
    const { inputs, unmatched, keepsMatches } = this;
    for (;;) {
      const { side, isAlone } = this;
      const others = unmatched[1 - side]!;
      if (isAlone && keepsMatches && others.isEmpty) return this.finish();
      const item = inputs[side]!.pull();
      if (!isAlone) this.side = 1 - side;
      if (isEnd(item)) {
        if (isAlone) return this.finish();
        this.isAlone = true;
        continue;
      }
      const isMatch = others.remove(item);
      if (!isMatch && !isAlone) unmatched[side]!.add(item);
      if (isMatch === keepsMatches) return item;
    }
  }
}
