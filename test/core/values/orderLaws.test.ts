import fc from "fast-check";
import { collect, compare, multi, reduce, single, summary, transform } from "../../../src/index.js";
import { runs, whole } from "../../harness/arbitraries.js";

const integer = whole(-20, 120);
const KINDS = {
  number: fc.oneof(integer, fc.constantFrom(2.5, -0, Infinity, 30n, true)),
  date: integer.map((time) => new Date(time)),
  numeral: integer.map(String),
  word: fc.constantFrom("", " ", "n/a", "custom", "B", "-", "1st"),
  list: fc.array(integer, { maxLength: 2 }),
  other: fc.constantFrom({}, Symbol("a"), Math.abs),
  missing: fc.constantFrom(null, undefined),
};

/** Columns of one to three kinds. The long ones take the radix sort, where that applies. */
const columnsOf = (kinds) =>
  fc
    .tuple(fc.subarray(kinds, { minLength: 1, maxLength: 3 }), fc.constantFrom(0, 0, 0, 9, 200))
    .chain(([some, minLength]) =>
      fc.array(fc.oneof(...some), { minLength, maxLength: minLength + 8 }),
    );
const columns = columnsOf(Object.values(KINDS));

const isMissing = (item) => item === null || item === undefined;
const isNumber = (item) => /number|bigint|boolean/.test(typeof item) || item instanceof Date;
const isNumeral = (item) => typeof item === "string" && /^-?\d+$/.test(item);
const sorted = (items) => [...single.sort(items)];

/** `compare`, after reading the numerals of a column that has numbers. */
function orderOf(column) {
  const read = (item) => (column.some(isNumber) && isNumeral(item) ? Number(item) : item);
  const keys = new Map(column.map((item) => [item, read(item)]));
  return (a, b) => compare(keys.get(a), keys.get(b));
}

test("a sort is in the order of compare, and is sorted", () =>
  fc.assert(
    fc.asyncProperty(columns, async (items) => {
      const all = sorted(items);
      expect(all).toStrictEqual(items.toSorted(orderOf(items)));
      expect([...single.sortBy(items, (item) => item)]).toStrictEqual(all);
      expect(await transform.toArrayAsync(single.sortAsync(items))).toStrictEqual(all);
      expect([summary.isSorted(all), summary.isReversed(all.toReversed())]).toEqual([true, true]);
      expect(await summary.isSortedAsync(all)).toBe(true);
    }),
    runs(400),
  ));

test("only what a sort leaves in place is sorted", () =>
  fc.assert(
    fc.property(columns, (column) => {
      const items = column.filter((item) => !isMissing(item)).slice(0, 4);
      const isInPlace = sorted(items).every((item, at) => Object.is(item, items[at]));
      expect(summary.isSorted(items)).toBe(isInPlace);
    }),
    runs(600),
  ));

test("a merge of sorted parts is the sort of the whole", () =>
  fc.assert(
    fc.property(columns, whole(0, 9), (column, cut) => {
      // A merge cannot know that numerals are numbers before it has met a number.
      const lead = column.some(isNumeral) && column.some(isNumber) ? [-99] : [];
      const parts = [column.slice(0, cut), column.slice(cut)].map((part) => [...lead, ...part]);
      expect([...multi.mergeSorted(parts.map(sorted))]).toStrictEqual(
        sorted(parts.flatMap((part) => part)),
      );
    }),
    runs(400),
  ));

test("a merge reads the numerals that it holds as numbers once it meets a number", () => {
  expect([...multi.mergeSorted([["10"], ["9"], [20]])]).toEqual(["9", "10", 20]);
});

test("a minimum, a maximum and a top-k do not depend on the order of the items", () =>
  fc.assert(
    fc.property(columns, whole(1, 4), (items, count) => {
      const order = orderOf(items);
      const all = sorted(items);
      // Words lose to numbers, and missing values to everything.
      const standing = (item) =>
        isMissing(item)
          ? 2 + Number(item === undefined)
          : Number(typeof item === "string" && !isNumeral(item) && items.some(isNumber));
      const falling = all
        .map((item) => [item])
        .sort(([a], [b]) => standing(a) - standing(b) || order(b, a))
        .map(([item]) => item);
      for (const shuffled of [items, all, all.toReversed()]) {
        const expectTies = (found, expected) =>
          expect(found.map((item, at) => order(item, expected[at]))).toEqual(
            expected.slice(0, found.length).map(() => 0),
          );
        expectTies([reduce.toMin(shuffled)], items.length ? all : [undefined]);
        expectTies(
          [reduce.toMax(shuffled), collect.run(shuffled, collect.max())],
          [falling[0], falling[0]],
        );
        expectTies(reduce.toSmallest(shuffled, count), all);
        expectTies(reduce.toLargest(shuffled, count), falling);
      }
    }),
    runs(500),
  ));

test.each([
  [
    [12, 8, "custom", 100, 9],
    [8, 9, 12, 100, "custom"],
  ],
  [
    [new Date(100), "", new Date(9)],
    [new Date(9), new Date(100), ""],
  ],
  [
    ["9007199254740993", 9007199254740992n],
    [9007199254740992n, "9007199254740993"],
  ],
])("sorts %p", (items, expected) => expect(sorted(items)).toEqual(expected));

test("a numeral is a number even if the number comes last", () => {
  expect(reduce.toMax(["10", "n/a", 9])).toBe("10");
  expect(reduce.toMax(["10", "9"])).toBe("9");
});

test("objects go by Symbol.toPrimitive too", () => {
  const [nine, ten] = [9, 10].map((n) => ({ [Symbol.toPrimitive]: () => n }));
  expect([reduce.toMax([ten, nine]), sorted([ten, nine])[0]]).toEqual([ten, nine]);
});
