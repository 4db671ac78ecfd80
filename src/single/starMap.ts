import { checkFunction } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/** The empty tuple makes the compiler read array literals as tuples. */
type Row = readonly unknown[] | readonly [];

/**
 * Map each row by spreading it into the arguments of `mapper`, as in `mapper(...row)`.
 *
 * @example
 * ```ts
 * [...single.starMap([[2, 3], [10, 2]], (base, power) => base ** power)]; // => [8, 100]
 * ```
 */
export function starMap<S extends Source<Row>, R>(
  rows: S,
  mapper: (...row: Extract<ItemOf<S>, Row>) => R,
): Generator<R, void>;
export function starMap(
  rows: Source<Row>,
  mapper: (...row: never) => unknown,
): Generator<unknown, void> {
  return runStep("single.starMap", rows, spreading(mapper), "rows");
}

/**
 * Like {@link starMap}, awaiting the mapper.
 *
 * @example
 * ```ts
 * await transform.toArrayAsync(single.starMapAsync([[2, 3]], async (a, b) => a * b)); // => [6]
 * ```
 */
export function starMapAsync<S extends AsyncSource<Row>, R>(
  rows: S,
  mapper: (...row: Extract<AsyncItemOf<S>, Row>) => R,
): AsyncGenerator<Awaited<R>, void>;
export function starMapAsync(
  rows: AsyncSource<Row>,
  mapper: (...row: never) => unknown,
): AsyncGenerator<unknown, void> {
  return runStepAsync("single.starMapAsync", rows, spreading(mapper), "rows");
}

function spreading(mapper: (...row: never) => unknown): Step<unknown, unknown> {
  return {
    check: (operation) => checkFunction(operation, "mapper", mapper),
    callback: (row) => mapper(...(row as never)),
    accept: (_, mapped) => mapped,
  };
}
