import { checkedNumber } from "../core/arguments/checks.js";
import { defineCollector, type Collector } from "../core/engine/collector.js";
import {
  checkedFractions,
  Distribution,
  type Fractions,
  type Quantiles,
} from "../core/values/distribution.js";
import { selecting } from "./internal/selector.js";

/**
 * Compute a quantile for each fraction, like `reduce.toQuantiles`. With `selector`, it uses
 * `selector(item)` instead of the item. Holds all the numbers.
 *
 * @example
 * ```ts
 * collect.run([1, 2, 3], collect.quantiles([0.25, 1])); // => [1.5, 3]
 * ```
 */
export function quantiles<T, F extends Fractions>(
  fractions: F,
  selector: (item: T) => number,
): Collector<T, Quantiles<F>>;
export function quantiles<F extends Fractions>(
  fractions: F,
  selector?: undefined,
): Collector<number, Quantiles<F>>;
export function quantiles<T, F extends Fractions>(
  fractions: F,
  selector?: (item: T) => number,
): Collector<T, Quantiles<F>> {
  const checked = checkedFractions("collect.quantiles", fractions);
  const numberOf = selecting("collect.quantiles", selector, checkedNumber);
  return defineCollector(() => {
    const distribution = new Distribution();
    return {
      accept: (item) => distribution.push(numberOf(item)),
      result: () => distribution.quantiles(checked),
    };
  });
}
