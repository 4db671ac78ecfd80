import { invalid } from "../core/arguments/checks.js";
import { AwaitingCursor } from "../core/engine/async/sources.js";
import type { Cursor } from "../core/engine/sync/cursor.js";
import { draws } from "./internal/draws.js";
import { drawBelow, type Rng } from "./internal/rng.js";

/** Beyond this many values, one draw has too few bits to share out evenly among them. */
const NARROW = 2 ** 21;

/**
 * Yield random integers from `min` to `max`, both included. It yields `repetitions` of them, or an
 * infinite sequence by default.
 *
 * @example
 * ```ts
 * [...random.integers(1, 6, 5, random.seeded(1))]; // => [5, 5, 2, 4, 2]
 * ```
 *
 * They are uniformly distributed, for any range of safe integers. `rng` defaults to `Math.random`.
 * It is called once per item, or three times if the range has more than 2^21 values.
 */
export function integers(
  min: number,
  max: number,
  repetitions?: number,
  rng?: Rng,
): Generator<number, void> {
  return drawIntegers("random.integers", min, max, repetitions, rng);
}

/**
 * Like {@link integers}, as an async source.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(random.integersAsync(1, 6, 2, () => 0.99)); // => [6, 6]
 * ```
 */
export function integersAsync(
  min: number,
  max: number,
  repetitions?: number,
  rng?: Rng,
): AsyncGenerator<number, void> {
  return new AwaitingCursor(drawIntegers("random.integersAsync", min, max, repetitions, rng));
}

function drawIntegers(
  operation: string,
  min: number,
  max: number,
  repetitions?: number,
  rng?: Rng,
): Cursor<number> {
  if (!Number.isSafeInteger(min)) throw invalid(operation, "min", "a safe integer", min);
  if (!Number.isSafeInteger(max) || max < min) {
    throw invalid(operation, "max", `a safe integer of at least ${min}`, max);
  }
  const size = max - min + 1;
  const draw = size > NARROW ? drawingWide(min, max) : (rng: Rng) => min + drawBelow(size, rng);
  return draws(operation, draw, repetitions, rng);
}

/** Scales a 96-bit fraction. Unlike drawing again on a miss, this ends whatever `rng` returns. */
function drawingWide(min: number, max: number): (rng: Rng) => number {
  const lowest = BigInt(min);
  const size = BigInt(max) - lowest + 1n;
  return (rng) => {
    let bits = 0n;
    for (let word = 0; word < 3; word++) bits = (bits << 32n) | BigInt(drawBelow(2 ** 32, rng));
    return Number(lowest + ((bits * size) >> 96n));
  };
}
