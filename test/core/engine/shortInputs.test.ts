// The paths for small jobs, each held to the plain path or to a model.
import fc from "fast-check";
import { multi, reduce, single, transform } from "../../../src/index.js";
import { runs, smallNumber, whole } from "../../harness/arbitraries.js";

const { toArray } = transform;
const byOperator = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

describe("a short sort", () => {
  const numbers = fc.oneof(smallNumber, fc.constantFrom(0, -0, 0.5, Infinity, -Infinity));
  const texts = fc.constantFrom("", "a", "B", "10", "9", "\u{1F600}", "\uFF5E");
  // Insertion sorts up to 32 items.
  const listOf = (key) => fc.array(key, { maxLength: 40, size: "max" });
  const keyLists = fc.oneof(listOf(numbers), listOf(texts));
  const placesBy = (keys, ...orders) => toArray(single.sortBy([...keys.keys()], ...orders));

  test("is stable in both directions", () =>
    fc.assert(
      fc.property(keyLists, fc.boolean(), (keys, descending) => {
        const sign = descending ? -1 : 1;
        expect(placesBy(keys, { by: (at) => keys[at], descending })).toEqual(
          [...keys.keys()].sort((a, b) => sign * byOperator(keys[a], keys[b])),
        );
      }),
      runs(200),
    ));

  test("obeys a comparator, and a second key", () =>
    fc.assert(
      fc.property(listOf(smallNumber), (keys) => {
        const by = (at) => keys[at];
        const compare = (a, b) => Math.abs(a) - Math.abs(b);
        expect(toArray(single.sort(keys, compare))).toEqual(keys.toSorted(compare));
        expect(placesBy(keys, { by, compare })).toEqual(
          [...keys.keys()].sort((a, b) => compare(by(a), by(b))),
        );
        expect(placesBy(keys, by, (at) => -at)).toEqual(
          [...keys.keys()].sort((a, b) => by(a) - by(b) || b - a),
        );
      }),
      runs(100),
    ));

  test.each([
    { items: [2, NaN, 1], gives: [1, 2, NaN] },
    { items: [2, null, 1], gives: [1, 2, null] },
    { items: ["10", "9", 8], gives: [8, "9", "10"] },
    { items: [[10], [9]], gives: [[9], [10]] },
  ])("keeps the default order for $items, which < does not have", ({ items, gives }) => {
    expect(toArray(single.sort(items))).toEqual(gives);
  });
});

describe.each([2, 3])("a zip of %i arrays", (width) => {
  const array = fc.sparseArray(smallNumber, { maxLength: 8, size: "max" });
  const arrays = fc.array(array, { minLength: width, maxLength: width });
  const MOVES = {
    read: (rows) => rows.next(),
    grow: (_, array) => array.push(array.length),
    shrink: (_, array) => array.pop(),
    close: (rows) => rows.return(),
  };
  const move = fc.constantFrom("read", "read", "read", "grow", "grow", "shrink", "shrink", "close");

  test("equals one of their iterators, with holes, and while they grow and shrink", () =>
    fc.assert(
      fc.property(arrays, fc.array(fc.tuple(move, whole(0, width - 1))), (start, moves) => {
        const [fast, plain] = [(items) => items, (items) => items.values()].map((sourceOf) => {
          const arrays = start.map((items) => items.slice());
          const rows = multi.zip(...arrays.map(sourceOf));
          return [moves.map(([name, at]) => MOVES[name](rows, arrays[at])), toArray(rows)];
        });
        expect(fast).toStrictEqual(plain);
      }),
      runs(400),
    ));

  test.each([...Array(width).keys()])("heeds the own iterator of input %i", (at) => {
    const inputs = Array.from({ length: width }, () => [1, 2]);
    inputs[at][Symbol.iterator] = () => ["own"].values();
    expect(toArray(multi.zip(...inputs))).toEqual([Array(width).fill(1).with(at, "own")]);
  });
});

test.each([0, 92, 93, 94])("a string is read by code point, with %i letters before", (padding) => {
  // A string of under 100 units is copied. These 6 are two pairs and two lone halves.
  const ending = ["\u{1F600}", "\uDC00", "\uD83D", "\u{10FFFF}"];
  const letters = [...Array(padding).fill("a"), ...ending];
  const text = letters.join("");
  expect(toArray(text)).toEqual(letters);
  expect(reduce.toCount(text)).toBe(letters.length);
  expect(toArray(single.chunkwise(text, 3)).flat()).toEqual(letters);
});

describe.each([
  ["toMin", Math.min],
  ["toMax", Math.max],
])("%s of an array, by key", (name, extreme) => {
  const number = fc.oneof(smallNumber, fc.constantFrom(0, -0, 0.5, Infinity, -Infinity));
  const odd = fc.constantFrom(NaN, null, undefined, "10", "9", "n/a", 4n, true, new Date(5), [1]);

  test("gives the first item with the best number", () =>
    fc.assert(
      fc.property(fc.array(number, { minLength: 1 }), (keys) => {
        expect(reduce[name]([...keys.keys()], (at) => keys[at])).toBe(
          keys.indexOf(extreme(...keys)),
        );
      }),
      runs(200),
    ));

  test("gives what its iterator does for keys of any kind, with the same calls", () =>
    fc.assert(
      fc.property(fc.array(fc.oneof(number, odd), { maxLength: 6 }), (keys) => {
        const [fast, plain] = [[...keys.keys()], keys.keys()].map((places) => {
          const keyOf = jest.fn((at) => keys[at]);
          return [reduce[name](places, keyOf), keyOf.mock.calls];
        });
        expect(fast).toEqual(plain);
      }),
      runs(400),
    ));
});
