import { invalid } from "../arguments/checks.js";
import { isRecord } from "../guards.js";
import type { Step } from "./step.js";

/** What an error calls each source of `record`, and a step that gives each row its keys. */
export function keyedRows(
  operation: string,
  record: unknown,
): { names: string[]; labelling: Step<unknown[], object> } {
  if (!isRecord(record)) throw invalid(operation, "record", "a record of sources", record);
  const keys = Object.keys(record);
  // A copy of this has every key as its own, so that even "__proto__" is safe to assign.
  const blank = Object.fromEntries<unknown>(keys.map((key) => [key, undefined]));
  function accept(items: unknown[]): object {
    const row = { ...blank };
    for (let index = 0; index < keys.length; index++) row[keys[index]!] = items[index];
    return row;
  }
  return { names: keys.map((key) => `record.${key}`), labelling: { accept } };
}
