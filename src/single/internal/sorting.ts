import { isMissing } from "../../core/guards.js";
import {
  besideNumbers,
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
const LARGEST_SET = 2 ** 24;
/** V8 hashes longer text by its length alone, which makes a `Set` of it quadratic. */
const LONGEST_HASHED_TEXT = 16_383;

/** Sorts `items` into a new array, stably: by the first column, ties by the next, and so on. */
export function sortByColumns<T>(items: readonly T[], columns: readonly Column[]): T[] {
  const positions = sortByNumbers(items.length, columns) ?? sortByComparing(items, columns);
  const sorted = new Array<T>(items.length);
  for (let at = 0; at < sorted.length; at++) sorted[at] = items[positions[at]!] as T;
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
function numbersOf({ values, compare }: Column): readonly number[] | undefined {
  if (compare) return undefined;
  if (values.every((value) => typeof value === "number" && !Number.isNaN(value)))
    return values as number[];
  const isText = values.every(
    (value) => typeof value === "string" && value.length <= LONGEST_HASHED_TEXT,
  );
  if (!isText || values.length >= LARGEST_SET) return undefined;
  const ranks = new Map([...new Set(values)].sort().map((text, rank) => [text, rank]));
  return values.map((text) => ranks.get(text)!);
}

function sortByComparing(items: readonly unknown[], columns: readonly Column[]): number[] {
  const orders = columns.map(orderOfPositions);
  return Array.from(items.keys()).sort((a, b) => {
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
  return keys.some(isNumberKey) ? keys.map(besideNumbers) : keys;
}
