import { checkArray } from "../core/arguments/checks.js";
import { openAllAsync } from "../core/engine/async/open.js";
import { isWait, type Wait } from "../core/engine/async/wait.js";
import { END, isEnd, type End } from "../core/engine/markers.js";
import { openAll } from "../core/engine/sync/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import type { AsyncZipTuple, ZipTuple } from "../multi/zip.js";
import { AsyncProductCursor, Odometer, ProductCursor, type Supply } from "./internal/odometer.js";
import { checkRank, digitsOf } from "./internal/rank.js";

/**
 * Give the rows of `cartesianProduct` from position `rank` on, counted from 0, without stepping
 * there. A rank past the end gives nothing; one past 2^53 has to be a bigint. Reads and holds all
 * the inputs first, left to right, unless one proves empty.
 *
 * @example
 * ```ts
 * [...combinatorics.cartesianProductFrom([[1, 2], "ab"], 2)]; // => [[2, "a"], [2, "b"]]
 * ```
 */
export function cartesianProductFrom<Inputs extends readonly Source[] | []>(
  inputs: Inputs,
  rank: number | bigint,
): Generator<ZipTuple<Inputs>, void>;
export function cartesianProductFrom(
  inputs: readonly Source[],
  rank: number | bigint,
): Generator<unknown[], void> {
  const operation = "combinatorics.cartesianProductFrom";
  checkArray(operation, "inputs", inputs);
  checkRank(operation, rank);
  const opened = openAll(operation, inputs);
  return new ProductCursor(opened, new PresetOdometer<unknown>(opened, rank));
}

/**
 * Like {@link cartesianProductFrom}, for async sources.
 *
 * @example
 * ```ts
 * const rows = combinatorics.cartesianProductFromAsync([Promise.resolve([1, 2]), "ab"], 3);
 * await transform.toArrayAsync(rows); // => [[2, "b"]]
 * ```
 */
export function cartesianProductFromAsync<Inputs extends readonly AsyncSource[] | []>(
  inputs: Inputs,
  rank: number | bigint,
): AsyncGenerator<AsyncZipTuple<Inputs>, void>;
export function cartesianProductFromAsync(
  inputs: readonly AsyncSource[],
  rank: number | bigint,
): AsyncGenerator<unknown[], void> {
  const operation = "combinatorics.cartesianProductFromAsync";
  checkArray(operation, "inputs", inputs);
  checkRank(operation, rank);
  const opened = openAllAsync(operation, inputs);
  return new AsyncProductCursor(opened, new PresetOdometer<unknown, Wait>(opened, rank));
}

/** Fills all its wheels before the first turn, since only their sizes tell where `rank` is. */
class PresetOdometer<T, Pause extends Wait = never> extends Odometer<T, Pause> {
  private filled = 0;

  constructor(
    supplies: readonly Supply<T, Pause>[],
    private readonly rank: number | bigint,
  ) {
    super(supplies);
  }

  override turn(): T[] | End | Pause {
    const { supplies, wheels } = this;
    while (this.filled < supplies.length) {
      const wheel = wheels[this.filled]!;
      const item = supplies[this.filled]!.pull();
      if (isWait(item)) return item;
      if (!isEnd(item)) wheel.push(item);
      else if (wheel.length === 0) return END;
      else if (++this.filled === supplies.length) {
        const sizes = wheels.map(({ length }) => length);
        const indices = digitsOf(this.rank, sizes);
        if (!indices) return END;
        this.indices = indices;
      }
    }
    return super.turn();
  }
}
