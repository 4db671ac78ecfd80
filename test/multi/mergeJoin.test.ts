import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import { byValue, compare, multi, single } from "../../src/index.js";
import { runs, whole } from "../harness/arbitraries.js";

const itself = (item) => item;
const join = (left, right, key = itself) => [...multi.mergeJoin(left, right, key, key)];

test("with distinct keys, the rows are those of fullJoin, sorted by key", () => {
  const key = fc.oneof(whole(0, 9), fc.constantFrom("a", "b", NaN, null, undefined));
  const rows = fc
    .uniqueArray(key)
    .map((keys) => [...single.sort(keys)].map((each) => ({ key: each })));
  const keyOf = (row) => row.key;
  fc.assert(
    fc.property(rows, rows, (left, right) => {
      const expected = [...multi.fullJoin(left, right, keyOf, keyOf)];
      expected.sort((a, b) => compare(keyOf(a[0] ?? a[1]), keyOf(b[0] ?? b[1])));
      expect(join(left, right, keyOf)).toStrictEqual(expected);
    }),
    runs(300),
  );
});

const reused = [];
test.each([
  ["dates", (n) => new Date(n)],
  ["tuples", (n) => ["a", n]],
  ["tuples that hold equal records", (n) => [n, { unit: "kg" }]],
  ["one array that is filled anew", byValue((n) => Object.assign(reused, [n]))],
  ["Temporal durations", (n) => Temporal.Duration.from({ minutes: n })],
])("matches %s by content, and finds them out of order", (_, key) => {
  expect(join([9, 10], [10, 11], key)).toEqual([
    [9, undefined],
    [10, 10],
    [undefined, 11],
  ]);
  expect(() => join([10, 9], [], key)).toThrow("left must be in ascending order");
});

test.each([
  ["records", (id) => ({ id })],
  ["records in arrays", (id) => [0, { id }]],
  ["maps", (id) => new Map([[id, id]])],
])("refuses to match %s that differ", (_, key) => {
  expect(() => join([1], [2], key)).toThrow("leftKey() must be a key with an order");
});

test("numerals are numbers if either input starts with a number, and else text", () => {
  expect(join(["9", "10"], [9, 10])).toEqual([
    ["9", 9],
    ["10", 10],
  ]);
  expect(join(["10", "9"], ["9"])).toEqual([
    ["10", undefined],
    ["9", "9"],
  ]);
  expect(() => join(["10", "9"], [9])).toThrow("left must be in ascending order");
  // By then "10" has gone by as text, with no match.
  expect(() => join(["10"], ["9", 10])).toThrow("right must be in ascending order");
});
