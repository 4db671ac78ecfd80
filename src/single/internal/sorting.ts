import { preallocate } from "../../core/containers/preallocate.js";
import { isMissing } from "../../core/guards.js";
import {
  coerceNumericString,
  compareKeys,
  isNumberKey,
  toKey,
  type Comparator,
} from "../../core/values/order.js";
import { radixSort } from "./radixSort.js";

/** One key of every item, by position, and how those keys go. */
export interface Column {
  readonly values: readonly unknown[];
  readonly descending?: boolean | undefined;
  readonly missing?: "first" | "last" | undefined;
  readonly compare?: Comparator<unknown> | undefined;
}

/** Below this many items, comparing is quicker than a radix sort's passes. */
const FEWEST_FOR_RADIX = 200;
/** Up to this many, the native sort spends more on setting itself up than on sorting. */
const MOST_FOR_INSERTION = 32;
const MAX_SET_SIZE = 2 ** 24;
/** V8 hashes longer text by its length alone, which makes a `Set` of it quadratic. */
const LONGEST_HASHED_TEXT = 16_383;

/** Sorts `items` into a new array, stably: by the first column, ties by the next, and so on. */
export function sortByColumns<T>(items: readonly T[], columns: readonly Column[]): T[] {
  if (
    items.length <= MOST_FOR_INSERTION &&
    columns.length === 1 &&
    isAllNumbersOrAllText(columns[0]!)
  )
    return insertionSort(items, columns[0]!);
  const positions = sortByNumbers(items.length, columns) ?? sortByComparing(items, columns);
  const sorted = preallocate<T>(items.length);
  for (let at = 0; at < sorted.length; at++) sorted[at] = items[positions[at]!] as T;
  return sorted;
}

/** Whether the keys are all numbers or all text, so that `<` orders them. */
function isAllNumbersOrAllText({ values, compare }: Column): boolean {
  const type = typeof values[0];
  if (compare || (type !== "number" && type !== "string")) return false;
  // Only `NaN` differs from itself.
  for (const value of values) if (typeof value !== type || value !== value) return false;
  return true;
}

function insertionSort<T>(items: readonly T[], { values, descending }: Column): T[] {
  const sorted = new Array<T>(items.length);
  const keys = new Array<number>(items.length);
  for (let count = 0; count < items.length; count++) {
    const key = values[count] as number;
    let at = count;
    for (; at > 0 && (descending ? keys[at - 1]! < key : keys[at - 1]! > key); at--) {
      keys[at] = keys[at - 1]!;
      sorted[at] = sorted[at - 1] as T;
    }
    keys[at] = key;
    sorted[at] = items[count] as T;
  }
  return sorted;
}

function sortByNumbers(length: number, columns: readonly Column[]): Uint32Array | undefined {
  if (length < FEWEST_FOR_RADIX) return undefined;
  const numbers = columns.map(numbersOf);
  if (numbers.includes(undefined)) return undefined;
  const unsorted = new Uint32Array(length);
  for (let at = 0; at < length; at++) unsorted[at] = at;
  return columns.reduceRight<Uint32Array>(
    (positions, { descending }, at) => radixSort(positions, numbers[at]!, descending ? -1 : 1),
    unsorted,
  );
}

/** Numbers that are in the order of the keys, if those are all numbers or all text. */
function numbersOf(column: Column): readonly number[] | undefined {
  if (!isAllNumbersOrAllText(column)) return undefined;
  if (typeof column.values[0] === "number") return column.values as number[];
  const values = column.values as string[];
  if (values.length >= MAX_SET_SIZE || values.some(({ length }) => length > LONGEST_HASHED_TEXT))
    return undefined;
  const ranks = new Map([...new Set(values)].sort().map((text, rank) => [text, rank]));
  return values.map((text) => ranks.get(text)!);
}

function sortByComparing(items: readonly unknown[], columns: readonly Column[]): number[] {
  const orders = columns.map(orderOfPositions);
  return items
    .map((_, at) => at)
    .sort((a, b) => {
      for (const orderOf of orders) {
        const order = orderOf(a, b);
        if (order) return order;
      }
      return 0;
    });
}

function orderOfPositions({ values, descending, missing, compare }: Column): Comparator<number> {
  const present = missing
    ? values.map((value) => (Number.isNaN(toKey(value)) ? null : value))
    : values;
  const keys = compare ? present : keysOf(present);
  const orderOf = compare ?? compareKeys;
  const sign = descending ? -1 : 1;
  const missingSign = missing === "first" ? -1 : 1;
  return (a, b) => {
    const left = keys[a];
    const right = keys[b];
    if (missing && (isMissing(left) || isMissing(right)))
      return missingSign * (Number(isMissing(left)) - Number(isMissing(right)));
    return sign * orderOf(left, right);
  };
}

function keysOf(values: readonly unknown[]): unknown[] {
  const keys = values.map(toKey);
  return keys.some(isNumberKey) ? keys.map(coerceNumericString) : keys;
}
