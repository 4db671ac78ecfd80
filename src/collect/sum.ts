import { checkedReal } from "../core/arguments/checks.js";
import { defineCollector, type Collector } from "../core/engine/collector.js";
import type { NumberOf, Numeric, Real } from "../core/values/numbers.js";
import { Sum } from "../core/values/sum.js";
import { selectingIfAsked } from "./internal/selector.js";

/**
 * Add up the items, like `reduce.toSum`. With `selector`, it works like `reduce.toSumBy`.
 *
 * @example
 * ```ts
 * collect.run([1n, 2n], collect.sum()); // => 3n
 * collect.run(["a", "bc"], collect.sum((word) => word.length)); // => 3
 * ```
 */
export function sum<T, N extends Real>(selector: (item: T) => N): Collector<T, NumberOf<N>>;
export function sum<N extends Numeric = number>(): Collector<N, NumberOf<N>>;
// For the function as a callback, where the compiler infers no type arguments of overloads.
export function sum(): Collector<Exclude<Numeric, bigint>, number>;
export function sum(...args: unknown[]): Collector<never, Real | undefined> {
  const numberOf = selectingIfAsked("collect.sum", args, checkedReal);
  return defineCollector(() => {
    const total = new Sum();
    return {
      accept: (item: unknown) => total.push(numberOf ? numberOf(item) : item),
      result: () => total.value,
    };
  });
}
