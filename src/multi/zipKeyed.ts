import { keyedRows } from "../core/engine/keyedRows.js";
import { openAll, openAllAsync } from "../core/engine/open.js";
import { runStep, runStepAsync } from "../core/engine/step.js";
import { AsyncZipCursor, ZipCursor } from "../core/engine/zipCursor.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source, WithoutSymbols } from "../core/types.js";

/**
 * Like {@link zip}, but takes an object of sources, and yields objects with the same keys. The
 * sources are read in the order of `Object.keys`. With no keys, it yields nothing.
 *
 * @example
 * ```ts
 * [...multi.zipKeyed({ id: [1, 2], tag: "a" })]; // => [{ id: 1, tag: "a" }]
 * ```
 */
export function zipKeyed<Inputs extends Record<keyof Inputs, Source>>(
  record: Inputs,
): Generator<WithoutSymbols<{ -readonly [K in keyof Inputs]: ItemOf<Inputs[K]> }>, void>;
export function zipKeyed(record: Record<string, Source>): Generator<object, void> {
  const operation = "multi.zipKeyed";
  const { names, labelling } = keyedRows(operation, record);
  const inputs = openAll(operation, Object.values(record), names);
  return runStep(operation, new ZipCursor(inputs), labelling);
}

/**
 * Like {@link zipKeyed}, for async sources.
 *
 * @example
 * ```ts
 * const result = multi.zipKeyedAsync({ id: Promise.resolve([1, 2]), tag: "a" });
 * await transform.toArrayAsync(result); // => [{ id: 1, tag: "a" }]
 * ```
 */
export function zipKeyedAsync<Inputs extends Record<keyof Inputs, AsyncSource>>(
  record: Inputs,
): AsyncGenerator<WithoutSymbols<{ -readonly [K in keyof Inputs]: AsyncItemOf<Inputs[K]> }>, void>;
export function zipKeyedAsync(record: Record<string, AsyncSource>): AsyncGenerator<object, void> {
  const operation = "multi.zipKeyedAsync";
  const { names, labelling } = keyedRows(operation, record);
  const inputs = openAllAsync(operation, Object.values(record), names);
  return runStepAsync(operation, new AsyncZipCursor(inputs), labelling);
}
