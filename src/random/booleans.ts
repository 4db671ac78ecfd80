import { AwaitingCursor } from "../core/engine/async/sources.js";
import { draws } from "./internal/draws.js";
import type { Rng } from "./internal/rng.js";

/**
 * Yield `repetitions` random booleans, or an infinite sequence of them by default. An item is
 * `true` if `rng()` is below 0.5. `rng` defaults to `Math.random`: for repeatable results, use
 * `seeded`.
 *
 * @example
 * ```ts
 * [...random.booleans(3, random.seeded(1))]; // => [false, false, true]
 * ```
 */
export function booleans(repetitions?: number, rng?: Rng): Generator<boolean, void> {
  return draws("random.booleans", toss, repetitions, rng);
}

/**
 * Like {@link booleans}, as an async source.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(random.booleansAsync(2, () => 0.1)); // => [true, true]
 * ```
 */
export function booleansAsync(repetitions?: number, rng?: Rng): AsyncGenerator<boolean, void> {
  return new AwaitingCursor(draws("random.booleansAsync", toss, repetitions, rng));
}

function toss(rng: Rng): boolean {
  return rng() < 0.5;
}
