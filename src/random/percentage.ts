import { AwaitingCursor } from "../core/engine/async/sources.js";
import { draws } from "./internal/draws.js";
import type { Rng } from "./internal/rng.js";

/**
 * Yield `repetitions` random numbers in [0, 1), or an infinite sequence of them by default. `rng`
 * defaults to `Math.random`: for repeatable results, use `seeded`.
 *
 * @example
 * ```ts
 * [...random.percentage(3)].map((fraction) => fraction >= 0 && fraction < 1); // => [true, true, true]
 * ```
 */
export function percentage(repetitions?: number, rng?: Rng): Generator<number, void> {
  return draws("random.percentage", fraction, repetitions, rng);
}

/**
 * Like {@link percentage}, as an async source.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(random.percentageAsync(2, () => 0.25)); // => [0.25, 0.25]
 * ```
 */
export function percentageAsync(repetitions?: number, rng?: Rng): AsyncGenerator<number, void> {
  return new AwaitingCursor(draws("random.percentageAsync", fraction, repetitions, rng));
}

function fraction(rng: Rng): number {
  return rng();
}
