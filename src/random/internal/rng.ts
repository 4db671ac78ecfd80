import { checkFunction, invalid } from "../../core/arguments/checks.js";

/**
 * A random number generator like `Math.random`: a synchronous function that returns a number in [0,
 * 1). If it returns anything else, the operation that called it throws an `InvalidArgumentError`.
 *
 * @example
 * ```ts
 * const lowest: Rng = () => 0;
 * [...random.integers(1, 6, 2, lowest)]; // => [1, 1]
 * ```
 */
export type Rng = () => number;

/** Checks `rng` now and each of its results later: one out of range would corrupt the output. */
export function checkedRng(operation: string, rng: Rng = Math.random): Rng {
  checkFunction(operation, "rng", rng);
  return () => {
    const fraction = rng();
    if (typeof fraction === "number" && fraction >= 0 && fraction < 1) return fraction;
    throw invalid(operation, "rng()", "a number in [0, 1)", fraction);
  };
}

/** A whole number in [0, `size`), from one draw. */
export function drawBelow(size: number, rng: Rng): number {
  return Math.floor(rng() * size);
}
