import { checkOptionalFunction } from "../../core/arguments/checks.js";
import type { Comparable } from "../../core/values/order.js";
import { choosing, type Direction } from "../../core/containers/ranking.js";
import { defineCollector, type Collector } from "./collector.js";

/** The fold of `reduce.toMin` or `reduce.toMax`, with `compareBy` called at once and not awaited. */
export function extreme<T>(
  operation: string,
  direction: Direction,
  compareBy?: (item: T) => Comparable,
): Collector<T, T | undefined> {
  checkOptionalFunction(operation, "compareBy", compareBy);
  return defineCollector(() => {
    const { accept, result } = choosing<T>(direction);
    return { accept: (item) => accept(item, compareBy ? compareBy(item) : item), result };
  });
}
