import { checkOptionalFunction } from "../../core/arguments/checks.js";
import { Extreme, type Direction } from "../../core/containers/ranking.js";
import type { Comparable } from "../../core/values/order.js";
import { defineCollector, type Collector } from "./collector.js";

/** Collects what `reduce.toMin` or `reduce.toMax` finds. */
export function extreme<T>(
  operation: string,
  direction: Direction,
  compareBy?: (item: T) => Comparable,
): Collector<T, T | undefined> {
  checkOptionalFunction(operation, "compareBy", compareBy);
  return defineCollector(() => {
    const best = new Extreme<T>(direction);
    return {
      accept: (item) => best.offer(item, compareBy ? compareBy(item) : item),
      result: () => best.item,
    };
  });
}
