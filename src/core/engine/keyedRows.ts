import { invalid } from "../arguments/checks.js";
import { isRecord } from "../guards.js";
import type { Step } from "./step.js";

/** Checks `record`, and returns what an error calls each of its sources. */
export function namesOfSources(operation: string, record: unknown): string[] {
  if (!isRecord(record)) throw invalid(operation, "record", "a record of sources", record);
  return Object.keys(record).map((key) => `record.${key}`);
}

/** Turns each row into a record with these keys. */
export function labelling(keys: string[]): Step<unknown[], object> {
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
