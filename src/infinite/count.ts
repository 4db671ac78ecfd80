import { invalid } from "../core/arguments/checks.js";
import { tabulate, tabulateAsync } from "../core/engine/tabulate.js";
import type { Real } from "../core/values/numbers.js";

/**
 * Count forever, from `start` in steps of `step`. Both default to 1. To stop at a limit, use
 * `math.range`.
 *
 * @example
 * ```ts
 * [...single.limit(infinite.count(), 3)]; // => [1, 2, 3]
 * [...single.limit(infinite.count(0n, -5n), 3)]; // => [0n, -5n, -10n]
 * reduce.toNth(infinite.count(0, 0.1), 10); // => 1
 * ```
 *
 * Item `i` is computed as `start + i * step`, so rounding errors do not accumulate. The arguments
 * must be both finite numbers or both bigints.
 */
export function count(start?: number, step?: number): Generator<number, void>;
export function count(start: bigint, step?: bigint): Generator<bigint, void>;
export function count(start?: Real, step?: Real): Generator<Real, void> {
  return tabulate(counting("infinite.count", start, step));
}

/**
 * Like {@link count}, as an async source.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.limitAsync(infinite.countAsync(10, 5), 2)); // => [10, 15]
 * ```
 */
export function countAsync(start?: number, step?: number): AsyncGenerator<number, void>;
export function countAsync(start: bigint, step?: bigint): AsyncGenerator<bigint, void>;
export function countAsync(start?: Real, step?: Real): AsyncGenerator<Real, void> {
  return tabulateAsync(counting("infinite.countAsync", start, step));
}

function counting(
  operation: string,
  start: Real = 1,
  step: Real = typeof start === "bigint" ? 1n : 1,
): (index: number) => Real {
  if (typeof start === "bigint") {
    if (typeof step !== "bigint") throw invalid(operation, "step", "a bigint, as start is", step);
    return (index) => start + BigInt(index) * step;
  }
  if (!Number.isFinite(start))
    throw invalid(operation, "start", "a finite number or a bigint", start);
  if (typeof step !== "number" || !Number.isFinite(step))
    throw invalid(operation, "step", "a finite number, as start is", step);
  return (index) => start + index * step;
}
