import { checkArray } from "../core/arguments/checks.js";
import { isWait, type Wait } from "../core/engine/async/wait.js";
import { END, isEnd, type End } from "../core/engine/markers.js";
import { openAll } from "../core/engine/open.js";
import type { AsyncSource, Source } from "../core/types.js";
import type { AsyncZipTuple, ZipTuple } from "../multi/zip.js";
import {
  AsyncProductCursor,
  Odometer,
  openFactorsAsync,
  ProductCursor,
  type Input,
} from "./internal/odometer.js";
import { checkRank, digitsOf } from "./internal/rank.js";

/**
 * Like `cartesianProduct`, but jumps straight to the row at index `rank`, counting from 0.
 *
 * @example
 * ```ts
 * [...combinatorics.cartesianProductFrom([[1, 2], "ab"], 2)]; // => [[2, "a"], [2, "b"]]
 * ```
 *
 * If `rank` is past the end, it yields nothing. Pass a bigint for a rank above 2^53. It first reads
 * and holds all the inputs, from left to right, but stops if one is empty.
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
  const opened = openFactorsAsync(operation, inputs);
  return new AsyncProductCursor(opened, new PresetOdometer<unknown, Wait>(opened, rank));
}

/** Fills all its pools before the first row, since only their sizes tell where `rank` is. */
class PresetOdometer<T, Waiting extends Wait = never> extends Odometer<T, Waiting> {
  private filled = 0;

  constructor(
    inputs: readonly Input<T, Waiting>[],
    private readonly rank: number | bigint,
  ) {
    super(inputs);
  }

  override nextRow(): T[] | End | Waiting {
    const { inputs, pools } = this;
    while (this.filled < inputs.length) {
      const pool = pools[this.filled]!;
      const item = inputs[this.filled]!.pull();
      if (isWait(item)) return item;
      if (!isEnd(item)) pool.push(item);
      else if (pool.length === 0) return END;
      else if (++this.filled === inputs.length) {
        const sizes = pools.map(({ length }) => length);
        const indices = digitsOf(this.rank, sizes);
        if (!indices) return END;
        this.indices = indices;
      }
    }
    return super.nextRow();
  }
}
