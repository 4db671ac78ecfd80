import { keyedRows } from "../core/engine/keyedRows.js";
import { openAll } from "../core/engine/open.js";
import { runStep, runStepAsync } from "../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source, WithoutSymbols } from "../core/types.js";
import { AsyncProductCursor, openFactorsAsync, ProductCursor } from "./internal/odometer.js";

/**
 * Like {@link cartesianProduct}, but takes an object of sources, and yields objects with the same
 * keys.
 *
 * @example
 * ```ts
 * const matrix = combinatorics.cartesianProductKeyed({ os: ["linux"], node: [20, 24] });
 * [...matrix]; // => [{ os: "linux", node: 20 }, { os: "linux", node: 24 }]
 * ```
 *
 * **A string is split into letters**, because it is an iterable too: `{ os: "mac" }` yields three
 * rows. For a fixed value, wrap it in an array: `{ os: ["mac"] }`.
 *
 * The sources are read and held as in {@link cartesianProduct}, in the order of `Object.keys`, so
 * the last key changes fastest.
 */
export function cartesianProductKeyed<Inputs extends Record<keyof Inputs, Source>>(
  record: Inputs,
): Generator<WithoutSymbols<{ -readonly [K in keyof Inputs]: ItemOf<Inputs[K]> }>, void>;
export function cartesianProductKeyed(record: Record<string, Source>): Generator<object, void> {
  const operation = "combinatorics.cartesianProductKeyed";
  const { names, labelling } = keyedRows(operation, record);
  const inputs = openAll(operation, Object.values(record), names);
  return runStep(operation, new ProductCursor(inputs), labelling);
}

/**
 * Like {@link cartesianProductKeyed}, for async sources.
 *
 * @example
 * ```ts
 * const rows = combinatorics.cartesianProductKeyedAsync({ n: Promise.resolve([1, 2]) });
 * await transform.toArrayAsync(rows); // => [{ n: 1 }, { n: 2 }]
 * ```
 */
export function cartesianProductKeyedAsync<Inputs extends Record<keyof Inputs, AsyncSource>>(
  record: Inputs,
): AsyncGenerator<WithoutSymbols<{ -readonly [K in keyof Inputs]: AsyncItemOf<Inputs[K]> }>, void>;
export function cartesianProductKeyedAsync(
  record: Record<string, AsyncSource>,
): AsyncGenerator<object, void> {
  const operation = "combinatorics.cartesianProductKeyedAsync";
  const { names, labelling } = keyedRows(operation, record);
  const inputs = openFactorsAsync(operation, Object.values(record), names);
  return runStepAsync(operation, new AsyncProductCursor(inputs), labelling);
}
