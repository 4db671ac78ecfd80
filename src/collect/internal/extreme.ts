import { checkOptionalQuestion } from "../../core/arguments/callbacks.js";
import { Extreme } from "../../core/containers/ranking.js";
import type { Direction, OrderKey } from "../../core/values/order.js";
import { defineCollector, type Collector } from "./collector.js";

/** Collects what `reduce.toMin` or `reduce.toMax` finds. */
export function extreme<T>(
  operation: string,
  direction: Direction,
  compareBy?: (item: T) => OrderKey,
): Collector<T, T | undefined> {
  checkOptionalQuestion(operation, "compareBy", compareBy);
  return defineCollector(() => {
    const best = new Extreme<T>(direction);
    return {
      accept: (item) => best.offer(item, compareBy ? compareBy(item) : item),
      result: () => best.item,
    };
  });
}
