import { checkKeyLevel } from "../arguments/checks.js";
import { hasTag, isList, isRecord } from "../guards.js";
import { compare } from "./order.js";

/** Equality as `Set` and `Map` have it: `NaN` equals itself, and 0 equals -0. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/**
 * Tell whether two values are equal by value: arrays and typed arrays member by member, plain records
 * by their own entries in any order, and dates by time, at any depth. Anything else is equal as in a
 * `Set`, so class instances go by identity.
 *
 * @example
 * ```ts
 * equals({ at: [1, 2], on: new Date(0) }, { on: new Date(0), at: [1, 2] }); // => true
 * equals([1, [2]], [[1], 2]); // => false
 * equals([1], ["1"]); // => false
 * ```
 */
export function equals(a: unknown, b: unknown): boolean {
  return areSameSnapshots(snapshotOf(a), snapshotOf(b));
}

/** A value's content at one moment, written out flat. Equal values have the same tokens. */
export type Snapshot = readonly unknown[];

// The tokens that announce a value with content. They are private, so no member can equal them.
const LIST = Symbol();
const RECORD = Symbol();
const DATE = Symbol();

/** Whether `value` can be equal to something other than itself. */
export function hasContent(value: unknown): value is object {
  return typeof value === "object" && (isList(value) || isRecord(value) || hasTag(value, "Date"));
}

export function snapshotOf(value: unknown): Snapshot {
  const tokens: unknown[] = [];
  write(value, tokens, 1);
  return tokens;
}

export function areSameSnapshots(a: Snapshot, b: Snapshot): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!isSameValue(a[index], b[index])) return false;
  return true;
}

function write(value: unknown, tokens: unknown[], level: number): void {
  if (!hasContent(value)) {
    tokens.push(value);
  } else if (isList(value)) {
    checkKeyLevel("equals", level);
    tokens.push(LIST, value.length);
    for (let index = 0; index < value.length; index++) write(value[index], tokens, level + 1);
  } else if (isRecord(value)) {
    checkKeyLevel("equals", level);
    const names = namesOf(value);
    tokens.push(RECORD, names.length);
    for (const name of names) {
      tokens.push(name);
      write(value[name as string], tokens, level + 1);
    }
  } else {
    tokens.push(DATE, Number(value));
  }
}

/** The own enumerable names, in an order that does not depend on how the record was built. */
function namesOf(record: object): PropertyKey[] {
  const names = Object.keys(record).sort();
  const symbols = Object.getOwnPropertySymbols(record);
  if (symbols.length === 0) return names;
  const shown = symbols.filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(record, symbol),
  );
  return [...names, ...shown.sort(compare)];
}
