import type { Accumulator } from "../core/engine/accumulator.js";
import { readNumber, type Arithmetic, type NumberOf, type Real } from "../core/values/numbers.js";

/** Folds numbers with `operate`. Without a seed it starts from the first item. */
export function calculating<T>(
  operate: Arithmetic,
  seed?: Real,
): Accumulator<T, NumberOf<T> | undefined> {
  let value = seed;
  return {
    accept(item) {
      value = value === undefined ? readNumber(item) : operate(value, item);
    },
    result: () => value as NumberOf<T> | undefined,
  };
}
