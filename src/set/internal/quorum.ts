import { checkWhole } from "../../core/arguments/checks.js";
import {
  addToTally,
  countAtRank,
  countShares,
  type Share,
  type Tally,
} from "../../core/containers/tally.js";
import { SKIP } from "../../core/engine/markers.js";
import { isInputEnd, type PickingStep } from "../../core/engine/picking.js";
import { Turns } from "../../core/engine/turns.js";

/** Gives a value out for the k-th time once `minCount` of the inputs have each shown it k times. */
export function intersecting<T>(minCount: number, inputCount: number): PickingStep<T, T> {
  const turns = new Turns(inputCount);
  const tally: Tally<T> = new Map();
  const ended = new Set<number>();
  // Once too few inputs are open to carry a value alone, one that can still qualify is the reason
  // to read on. A value that cannot never will again, so one pass over the tally finds them all.
  let candidates: Iterator<Share, undefined> | undefined;
  let candidate: Share | undefined;

  function canQualify(shares: Share): boolean {
    const given = countAtRank(shares, minCount);
    const ahead = countShares(shares, ({ index, count }) => count > given && ended.has(index));
    return ahead + turns.openCount >= minCount;
  }

  return {
    check: (operation) => checkWhole(operation, "minCount", minCount),
    pick: turns.pick,
    isDone() {
      if (turns.openCount >= minCount) return minCount === 0;
      if (turns.openCount === 0) return true;
      candidates ??= tally.values();
      while (!candidate || !canQualify(candidate)) {
        candidate = candidates.next().value;
        if (!candidate) return true;
      }
      return false;
    },
    accept(item) {
      const index = turns.pass(item);
      if (isInputEnd(item)) {
        ended.add(index);
        return SKIP;
      }
      if (turns.openCount < minCount && !tally.has(item)) return SKIP;
      return addToTally(tally, item, index) === minCount ? item : SKIP;
    },
  };
}
