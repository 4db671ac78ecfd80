import { checkWhole } from "../core/arguments/checks.js";
import { SKIP } from "../core/engine/markers.js";
import { isGap, runPickingStep, runPickingStepAsync, type PickingStep } from "../core/engine/picking.js";
import { Turns } from "../core/engine/turns.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { addToTally, countAtRank, countShares, type Share, type Tally } from "../core/containers/tally.js";

/**
 * Give out the values that at least `minCount` inputs have, as a multiset: a value goes out for the
 * k-th time the moment `minCount` inputs have each shown it k times. Reads the inputs in turns, one
 * item from each, and stops once nothing more can qualify, so they may be endless. Holds a count
 * for each value and input. A `minCount` of 0 gives nothing.
 *
 * @example
 * ```ts
 * [...set.partialIntersection(2, [1, 1, 2], [2, 3], [1, 1, 4])]; // => [1, 1, 2]
 * ```
 */
export function partialIntersection<Inputs extends Source[]>(
  minCount: number,
  ...inputs: Inputs
): Generator<ItemOf<Inputs[number]>, void>;
export function partialIntersection(
  minCount: number,
  ...inputs: Source[]
): Generator<unknown, void> {
  return runPickingStep("set.partialIntersection", inputs, intersecting(minCount, inputs.length));
}

/**
 * Like {@link partialIntersection}, for async sources.
 *
 * @example
 * ```ts
 * const result = set.partialIntersectionAsync(2, Promise.resolve([1, 2]), [2], [3]);
 * await transform.toArrayAsync(result); // => [2]
 * ```
 */
export function partialIntersectionAsync<Inputs extends AsyncSource[]>(
  minCount: number,
  ...inputs: Inputs
): AsyncGenerator<AsyncItemOf<Inputs[number]>, void>;
export function partialIntersectionAsync(
  minCount: number,
  ...inputs: AsyncSource[]
): AsyncGenerator<unknown, void> {
  return runPickingStepAsync(
    "set.partialIntersectionAsync",
    inputs,
    intersecting(minCount, inputs.length),
  );
}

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
      if (isGap(item)) {
        ended.add(index);
        return SKIP;
      }
      if (turns.openCount < minCount && !tally.has(item)) return SKIP;
      return addToTally(tally, item, index) === minCount ? item : SKIP;
    },
  };
}
