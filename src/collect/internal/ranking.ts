import { checkCount, checkNeverAwaited } from "../../core/arguments/checks.js";
import { Extremum, TopK } from "../../core/containers/ranking.js";
import { defineCollector, type Collector } from "../../core/engine/collector.js";
import type { Direction, OrderKey } from "../../core/values/order.js";

/** Collects what `reduce.toMin` or `reduce.toMax` finds. */
export function extremum<T>(
  operation: string,
  direction: Direction,
  compareBy?: (item: T) => OrderKey,
): Collector<T, T | undefined> {
  if (compareBy !== undefined) checkNeverAwaited(operation, "compareBy", compareBy);
  return defineCollector(() => {
    const best = new Extremum<T>(direction);
    return {
      accept: (item) => best.offer(item, compareBy ? compareBy(item) : item),
      result: () => best.item,
    };
  });
}

/** Collects what `reduce.toSmallest` or `reduce.toLargest` finds. */
export function topK<T>(
  operation: string,
  direction: Direction,
  count: number,
  compareBy?: (item: T) => OrderKey,
): Collector<T, T[]> {
  checkCount(operation, "count", count);
  if (compareBy !== undefined) checkNeverAwaited(operation, "compareBy", compareBy);
  return defineCollector(() => {
    const best = new TopK<T>(direction, count);
    return {
      isDone: () => count === 0,
      accept: (item) => best.offer(item, compareBy ? compareBy(item) : item),
      result: () => best.toArray(),
    };
  });
}
