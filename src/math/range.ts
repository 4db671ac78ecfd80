import { invalid } from "../core/arguments/checks.js";
import { AwaitingCursor } from "../core/engine/async/sources.js";
import { END, isEnd, type End } from "../core/engine/markers.js";
import { toResult } from "../core/engine/results.js";
import { Cursor } from "../core/engine/sync/cursor.js";
import type { Real } from "../core/values/numbers.js";

/**
 * Count from `start` up to, but not including, `stop`. With one argument, count from 0 up to that
 * number. A negative `step` counts down.
 *
 * @example
 * ```ts
 * [...math.range(3)]; // => [0, 1, 2]
 * [...math.range(1, 0, -0.25)]; // => [1, 0.75, 0.5, 0.25]
 * [...math.range(0, 0.9, 0.3)]; // => [0, 0.3, 0.6]
 * [...math.range(1n, 3n)]; // => [1n, 2n]
 * ```
 *
 * `stop` may be infinite. `start` and `step` must be both numbers or both bigints, and `step` must
 * not be 0.
 *
 * Item `i` is computed as `start + i * step`, so rounding errors do not accumulate. An item that
 * differs from `stop` only by rounding, as `3 * 0.3` does from 0.9, is not yielded. To include an
 * end point with a fractional step, set `stop` slightly past it: `range(0, 1.01, 0.5)` ends with 1.
 */
export function range(start: number, stop?: number, step?: number): Generator<number, void>;
export function range(
  start: bigint,
  stop?: bigint | number,
  step?: bigint,
): Generator<bigint, void>;
export function range(start: Real, stop?: Real, step?: Real): Generator<Real, void> {
  return openRange("math.range", start, stop, step);
}

/**
 * Like {@link range}, as an async source.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(math.rangeAsync(2, 8, 2)); // => [2, 4, 6]
 * ```
 */
export function rangeAsync(
  start: number,
  stop?: number,
  step?: number,
): AsyncGenerator<number, void>;
export function rangeAsync(
  start: bigint,
  stop?: bigint | number,
  step?: bigint,
): AsyncGenerator<bigint, void>;
export function rangeAsync(start: Real, stop?: Real, step?: Real): AsyncGenerator<Real, void> {
  return new AwaitingCursor(openRange("math.rangeAsync", start, stop, step));
}

function openRange(operation: string, start: Real, stop?: Real, step?: Real): Cursor<Real> {
  const isBig = typeof start === "bigint";
  const zero = isBig ? 0n : 0;
  if (stop === undefined) [start, stop] = [zero, start];
  if (step === undefined) step = isBig ? 1n : 1;

  if (!isBig && !Number.isFinite(start)) {
    throw invalid(operation, "start", "a finite number or a bigint", start);
  }
  if (typeof stop !== "bigint" && (typeof stop !== "number" || Number.isNaN(stop))) {
    throw invalid(operation, "stop", "a number or a bigint", stop);
  }
  if (step === zero || !(isBig ? typeof step === "bigint" : Number.isFinite(step))) {
    throw invalid(operation, "step", `a ${isBig ? "bigint" : "finite number"} other than 0`, step);
  }
  const end = isBig ? stop : shortOfRounding(start as number, stop, step as number);
  return new RangeCursor(start as number, end, step as number, zero as number);
}

/** Moves `stop` back by the most that rounding can part it from an item that equals it on paper. */
function shortOfRounding(start: number, stop: Real, step: number): Real {
  const end = Number(stop);
  if ([start, end, step].every(Number.isInteger) || !Number.isFinite(end)) return stop;
  const size = Math.abs(start) + Math.abs(end) + Math.abs(end - start);
  const error = Number.EPSILON * size;
  if (!Number.isInteger(step)) {
    // A stop just past a round number, such as `2 + 2 * Number.EPSILON`, is there to include it.
    const decimals = Math.min(Math.max(11 - Math.ceil(Math.log10(size)), 0), 100);
    const excess = Math.sign(step) * (end - Number(end.toFixed(decimals)));
    if (excess > 0 && excess <= error) return stop;
  }
  return end - Math.sign(step) * Math.min(error, Math.abs(step) / 4);
}

/** Typed for numbers, but the same operators serve bigints if all but `stop` are such. */
class RangeCursor extends Cursor<Real> {
  protected closed = false;

  constructor(
    private readonly start: number,
    private readonly stop: Real,
    private readonly step: number,
    private index: number,
  ) {
    super();
  }

  pull(): Real | End {
    if (this.closed) return END;
    const item = this.start + this.index++ * this.step;
    return (this.step > 0 ? item < this.stop : item > this.stop) ? item : this.finish();
  }

  override next(): IteratorResult<Real, void> {
    let item;
    try {
      item = this.pull();
    } catch (error) {
      this.throw(error);
    }
    return toResult(item);
  }

  /** The length is a guess, which spares the array its growing. Longer ones would be slow tables. */
  override pullAll(): Real[] | undefined {
    const length =
      Math.ceil((Number(this.stop) - Number(this.start)) / Number(this.step)) - Number(this.index);
    if (!(length > 0 && length < 2 ** 25)) return undefined;
    const items = new Array<Real>(length);
    let size = 0;
    for (let item; !isEnd((item = this.pull()));) items[size++] = item;
    items.length = size;
    return items;
  }
}
