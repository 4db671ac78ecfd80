// What is quicker on an array gives what the plain path gives on the array's iterator.
import fc from "fast-check";
import { math, multi, reduce, set, single, transform } from "../../../src/index.js";
import { runs, smallNumber, whole } from "../../harness/arbitraries.js";

const { toArray } = transform;
const oddNumber = fc.constantFrom(0, -0, 0.1, 1e308, -1e308, Infinity, -Infinity, NaN);
const oddItem = fc.constantFrom(null, "3", "n/a", 2n, true);
const lists = fc.oneof(
  fc.array(fc.oneof(smallNumber, oddNumber)),
  fc.sparseArray(fc.oneof(smallNumber, oddNumber, oddItem), { maxLength: 25, size: "max" }),
);

class Doubled extends Array {
  constructor(items) {
    super();
    for (const item of items) this.push(item, item);
  }
}

const SHAPES = {
  "an array, with holes too": (items) => items.slice(),
  "a typed array": (items) => Float64Array.from(items, Number),
  "a subclass": (items) => new Doubled(items),
  "an array with its own iterator": (items) =>
    Object.assign(items.slice(), { [Symbol.iterator]: () => items.slice(1).values() }),
  "an array that grows while it is read": (items) => {
    const growing = [0, ...items];
    return Object.defineProperty(growing, 0, {
      get: () => (growing.length === items.length + 1 && growing.push(7), 1),
    });
  },
};

const JOBS = {
  toSum: reduce.toSum,
  toAverage: reduce.toAverage,
  toMin: (data) => reduce.toMin(data),
  toMax: (data) => reduce.toMax(data),
  toValue: (data) => reduce.toValue(data, (seen, item) => [...seen, item], []),
  toArray,
  map: (data) => toArray(single.map(data, String)),
  chain: (data) => toArray(multi.chain(data, [1], new Array(2))),
  "chunkwise, short": (data) => toArray(single.chunkwise(data, 3)),
  "chunkwise, long": (data) => toArray(single.chunkwise(data, 10)),
  sort: (data) => toArray(single.sort(data)),
};

describe.each(Object.entries(SHAPES))("%s", (_, shape) => {
  test.each(Object.entries(JOBS))("%s", (_, job) =>
    fc.assert(
      fc.property(lists, (items) => {
        expect(job(shape(items))).toStrictEqual(job(shape(items)[Symbol.iterator]()));
      }),
      runs(60),
    ),
  );
});

test("a detached typed array is an error, as for a loop", () => {
  const numbers = Float64Array.of(1, 2);
  structuredClone(numbers.buffer, { transfer: [numbers.buffer] });
  expect(() => reduce.toSum(numbers)).toThrow("detached");
});

test.each([
  ["toIterator", transform.toIterator],
  ["chain", (items) => multi.chain(items, items)],
  ["map", (items) => single.map(items, String)],
  ["a map that adds items", (items) => single.map(items, () => items.length < 9 && items.push(0))],
  ["a map that removes items", (items) => single.map(items, () => items.pop())],
  ["sortBy", (items) => single.sortBy(items, Number)],
  ["range", ({ length }) => math.range(length, -1, -0.3)],
  ["a range of bigints", ({ length }) => math.range(2n, length)],
])("toArray of %s equals a spread, when part-used or closed too", (_, make) =>
  fc.assert(
    fc.property(lists, whole(0, 4), fc.boolean(), (items, used, isClosed) => {
      const [fast, plain] = [toArray, (cursor) => [...cursor]].map((gather) => {
        const cursor = make(items.slice());
        for (let count = 0; count < used; count++) cursor.next();
        if (isClosed) cursor.return();
        return [gather(cursor), cursor.next()];
      });
      expect(fast).toStrictEqual(plain);
    }),
    runs(150),
  ),
);

describe("a radix sort equals a sort by comparing", () => {
  const numbers = fc.oneof(smallNumber, fc.double({ noNaN: true }), fc.constantFrom(0, -0));
  const texts = fc.oneof(fc.constantFrom("", "a", "B", "10", "9"), fc.string({ unit: "binary" }));
  const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

  test.each([
    ["numbers", numbers, texts],
    ["text", texts, numbers],
  ])("by %s, and a second key", (_, first, second) =>
    fc.assert(
      fc.property(
        fc.array(fc.tuple(first, second), { minLength: 200, maxLength: 230 }),
        fc.tuple(fc.boolean(), fc.boolean()),
        (rows, directions) => {
          const keys = directions.map((descending, at) => ({ by: (row) => row[at], descending }));
          const places = (orders) =>
            Array.from(single.sortBy(rows, ...orders), (row) => rows.indexOf(row));
          expect(places(keys)).toEqual(places(keys.map((key) => ({ ...key, compare }))));
        },
      ),
      runs(40),
    ),
  );

  test("with wide digits, where 0 and -0 keep their places", () => {
    const items = Array.from({ length: 60_000 }, (_, at) => (at % 9 ? 1e3 : 0) * Math.sin(at));
    const expected = items.slice().sort(compare);
    expect([...single.sort(items)].findIndex((n, at) => !Object.is(n, expected[at]))).toBe(-1);
  });
});

test.each([
  ["union", 1],
  ["intersection", 2],
])("%s of two reads and gives what partialIntersection(%i) does", (name, minCount) => {
  const values = fc.sparseArray(fc.constantFrom(0, -0, 1, 2, NaN, "1"), { maxLength: 10 });
  const general = (...inputs) => set.partialIntersection(minCount, ...inputs);
  fc.assert(
    fc.property(values, values, fc.boolean(), (left, right, isShared) => {
      const [fast, plain] = [set[name], general].map((combine) => {
        const log = [];
        const [a, b] = [left, right].map((items, side) =>
          single.finalize(
            single.peek(items, (item) => log.push(["read", side, item])),
            () => log.push(["end", side]),
          ),
        );
        for (const item of combine(a, isShared ? a : b)) log.push(["gave", item]);
        return log;
      });
      expect(fast).toStrictEqual(plain);
    }),
    runs(400),
  );
});
