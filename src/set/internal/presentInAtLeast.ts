import { checkWhole } from "../../core/arguments/checks.js";
import { Tally, type InputCounts } from "../../core/containers/tally.js";
import { SKIP } from "../../core/engine/markers.js";
import { isInputEnd, type MultiStep } from "../../core/engine/multiStep.js";
import { RoundRobin } from "../../core/engine/roundRobin.js";

/** Yields a value for the k-th time once `minCount` of the inputs have each shown it k times. */
export function presentInAtLeast<T>(minCount: number, inputCount: number): MultiStep<T, T> {
  const rotation = new RoundRobin(inputCount);
  const tally = new Tally<T>();
  const ended = new Set<number>();
  // With fewer than `minCount` inputs open, only a value that was seen before can qualify, and reading
  // stops when none can. One that has lost its chance never regains it, so one pass finds them all.
  let candidates: Iterator<InputCounts, undefined> | undefined;
  let candidate: InputCounts | undefined;
  // These two are kept up to date, since counting anew at each read would walk every input.
  let timesYielded = 0;
  /** How many of the inputs that have ended showed the candidate more often than it was yielded. */
  let endedAhead = 0;

  function watch(counts: InputCounts): void {
    candidate = counts;
    timesYielded = counts.atRank(minCount);
    endedAhead = counts.countInputs(({ index, count }) => count > timesYielded && ended.has(index));
  }

  return {
    check: (operation) => checkWhole(operation, "minCount", minCount),
    pick: () => rotation.pick(),
    isDone() {
      if (rotation.openCount >= minCount) return minCount === 0;
      if (rotation.openCount === 0) return true;
      candidates ??= tally.values();
      while (!candidate || endedAhead + rotation.openCount < minCount) {
        const next = candidates.next().value;
        if (!next) return true;
        watch(next);
      }
      return false;
    },
    accept(item) {
      const index = rotation.advance(isInputEnd(item));
      if (isInputEnd(item)) {
        ended.add(index);
        if (candidate && tally.countOf(candidate, index) > timesYielded) endedAhead++;
        return SKIP;
      }
      if (rotation.openCount < minCount && !tally.has(item)) return SKIP;
      if (tally.add(item, index) !== minCount) return SKIP;
      if (candidate && tally.get(item) === candidate) watch(candidate);
      return item;
    },
  };
}
