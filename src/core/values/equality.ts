import { checkKeyLevel, cyclicKey } from "../arguments/checks.js";
import { hasTag, isList, isPlainArray, isRecord } from "../guards.js";
import { compare } from "./order.js";

/** Equality as `Set` and `Map` have it: `NaN` equals itself, and 0 equals -0. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/**
 * Tell whether two values have the same content, at any depth.
 *
 * @example
 * ```ts
 * equals({ at: [1, 2], on: new Date(0) }, { on: new Date(0), at: [1, 2] }); // => true
 * equals([1, [2]], [[1], 2]); // => false
 * equals([1], ["1"]); // => false
 * ```
 *
 * Arrays and typed arrays are compared element by element, plain objects by their own entries in
 * any order, and dates by their time. Anything else is compared as in a `Set`, so a class instance
 * equals only itself. For a `Set`, a `Map` or a Day.js value, see the recipe "Comparing Sets, Maps
 * and Day.js values by content" in docs/recipes.md.
 */
export function equals(a: unknown, b: unknown): boolean {
  return areSameSnapshots(tokensOf(a), tokensOf(b));
}

/** A value's content at one moment, written out flat. Equal values have the same tokens. */
export type Snapshot = readonly unknown[];

// The tokens that announce a value with content. They are private, so no member can equal them.
const NO_LIST = Symbol();
const LIST = Symbol();
const RECORD = Symbol();
const DATE = Symbol();

/** Whether `value` can be equal to something other than itself. */
export function hasContent(value: unknown): value is object {
  return typeof value === "object" && (isList(value) || isRecord(value) || hasTag(value, "Date"));
}

export function snapshotOf(value: unknown): Snapshot {
  return [...tokensOf(value)];
}

/** A snapshot for use at once, since it may be `value` itself. */
export function tokensOf(value: unknown): Snapshot {
  // The outermost list goes unannounced, so that the commonest key, a flat array, takes no work.
  if (isPlainArray(value) && isFlat(value)) return value;
  const tokens: unknown[] = [];
  if (isList(value)) {
    writeMembers(value, tokens, []);
  } else {
    tokens.push(NO_LIST);
    write(value, tokens, []);
  }
  return tokens;
}

export function areSameSnapshots(a: Snapshot, b: Snapshot): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!isSameValue(a[index], b[index])) return false;
  return true;
}

/** @param parents The lists and records that `value` is in, the outermost first. */
function write(value: unknown, tokens: unknown[], parents: object[]): void {
  if (!hasContent(value)) {
    tokens.push(value);
  } else if (isList(value)) {
    tokens.push(LIST, value.length);
    writeMembers(value, tokens, parents);
  } else if (isRecord(value)) {
    writeEntries(value, tokens, parents);
  } else {
    tokens.push(DATE, Number(value));
  }
}

function writeMembers(list: ArrayLike<unknown>, tokens: unknown[], parents: object[]): void {
  enter(list, parents);
  for (let index = 0; index < list.length; index++) write(list[index], tokens, parents);
  parents.pop();
}

function writeEntries(record: Record<string, unknown>, tokens: unknown[], parents: object[]): void {
  enter(record, parents);
  const names = namesOf(record);
  tokens.push(RECORD, names.length);
  for (const name of names) {
    tokens.push(name);
    write(record[name as string], tokens, parents);
  }
  parents.pop();
}

/** The limit on depth would stop a cycle too, but a wide one only after it has filled the memory. */
function enter(container: object, parents: object[]): void {
  if (parents.includes(container)) throw cyclicKey("equals", container);
  parents.push(container);
  checkKeyLevel("equals", parents.length);
}

function isFlat(list: readonly unknown[]): boolean {
  for (let index = 0; index < list.length; index++)
    if (typeof list[index] === "object") return false;
  return true;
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
