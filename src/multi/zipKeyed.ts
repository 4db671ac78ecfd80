import { invalid } from "../core/arguments/checks.js";
import { openAllAsync } from "../core/engine/async/open.js";
import { AsyncZipCursor } from "../core/engine/async/zipCursor.js";
import { runStep, runStepAsync } from "../core/engine/runStep.js";
import type { Step } from "../core/engine/step.js";
import { openAll } from "../core/engine/sync/open.js";
import { ZipCursor } from "../core/engine/sync/zipCursor.js";
import { isRecord } from "../core/guards.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";

/**
 * Walk a record of sources side by side, as records with the same keys, until one ends. Reads as
 * {@link zip} does, in the order of `Object.keys`. No keys, no rows.
 *
 * @example
 * ```ts
 * [...multi.zipKeyed({ id: [1, 2], tag: "a" })]; // => [{ id: 1, tag: "a" }]
 * ```
 */
export function zipKeyed<Inputs extends Record<keyof Inputs, Source>>(
  record: Inputs,
): Generator<{ -readonly [K in keyof Inputs]: ItemOf<Inputs[K]> }, void>;
export function zipKeyed(record: Record<string, Source>): Generator<object, void> {
  const operation = "multi.zipKeyed";
  const keys = keysOf(operation, record);
  const inputs = openAll(operation, Object.values(record), (index) => `record.${keys[index]}`);
  return runStep(operation, new ZipCursor(inputs), labelling(keys));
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
): AsyncGenerator<{ -readonly [K in keyof Inputs]: AsyncItemOf<Inputs[K]> }, void>;
export function zipKeyedAsync(record: Record<string, AsyncSource>): AsyncGenerator<object, void> {
  const operation = "multi.zipKeyedAsync";
  const keys = keysOf(operation, record);
  const inputs = openAllAsync(operation, Object.values(record), (index) => `record.${keys[index]}`);
  return runStepAsync(operation, new AsyncZipCursor(inputs), labelling(keys));
}

function keysOf(operation: string, record: unknown): string[] {
  if (!isRecord(record)) throw invalid(operation, "record", "a record of sources", record);
  return Object.keys(record);
}

function labelling(keys: string[]): Step<unknown[], object> {
  // A copy of this has every key as its own, so that even "__proto__" is safe to assign.
  const blank = Object.fromEntries<unknown>(keys.map((key) => [key, undefined]));
  return {
    accept(items) {
      const row = { ...blank };
      for (let index = 0; index < keys.length; index++) row[keys[index]!] = items[index];
      return row;
    },
  };
}
