import { checkCount, checkOptionalFunction } from "../arguments/checks.js";
import type { Fold } from "../engine/async/loop.js";
import { Heap } from "./heap.js";
import type { Comparable } from "../values/order.js";
import type { Callback } from "../types.js";

/** Which end of the order ranks first. */
export type Direction = typeof LEAST | typeof GREATEST;
export const LEAST = 1;
export const GREATEST = -1;

/** Keeps the first of the items whose keys rank best. */
export function choosing<T>(direction: Direction, compareBy?: Callback<T>): Fold<T, T | undefined> {
  let best: T | undefined;
  let bestKey: unknown;
  let isEmpty = true;
  return {
    check: (operation) => checkOptionalFunction(operation, "compareBy", compareBy),
    ask: compareBy,
    accept(item, key) {
      if (!isEmpty && compareRanks(direction, key, bestKey) >= 0) return;
      best = item;
      bestKey = key;
      isEmpty = false;
    },
    result: () => best,
  };
}

interface Candidate<T> {
  item: T;
  key: unknown;
  position: number;
}

/** Keeps the `count` best items on a heap, with the worst of them on top for a newcomer to beat. */
export function shortlisting<T>(
  direction: Direction,
  count: number,
  compareBy?: Callback<T>,
): Fold<T, T[]> {
  const bestFirst = (a: Candidate<T>, b: Candidate<T>) =>
    compareRanks(direction, a.key, b.key) || a.position - b.position;
  const shortlist = new Heap<Candidate<T>>((a, b) => bestFirst(b, a));
  let position = 0;
  return {
    check(operation) {
      checkCount(operation, "count", count);
      checkOptionalFunction(operation, "compareBy", compareBy);
    },
    ask: compareBy,
    isDone: () => count === 0,
    accept(item, key) {
      position++;
      if (shortlist.size < count) {
        shortlist.push({ item, key, position });
      } else if (compareRanks(direction, key, shortlist.top.key) < 0) {
        shortlist.replaceTop({ item, key, position });
      }
    },
    result: () =>
      shortlist
        .toArray()
        .sort(bestFirst)
        .map(({ item }) => item),
  };
}

/** Negative if key `a` ranks before key `b`. */
function compareRanks(direction: Direction, a: unknown, b: unknown): number {
  if ((a as Comparable) < (b as Comparable)) return -direction;
  if ((a as Comparable) > (b as Comparable)) return direction;
  return tierOf(a as Comparable) - tierOf(b as Comparable);
}

/** Places the keys that `<` cannot: `NaN` and invalid dates before all others, `undefined` after. */
function tierOf(key: Comparable | undefined): number {
  if (key === undefined) return 1;
  return key <= key ? 0 : -1;
}
