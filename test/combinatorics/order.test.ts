import * as combinatorics from "../../src/combinatorics/index.js";
import { math, transform } from "../../src/index.js";
import { count } from "../../src/infinite/count.js";
import { models, product } from "./models.js";
import { upTo } from "./rows.js";

const sizesAndLengths = product([upTo(6), upTo(7)]);
const shapes = upTo(4).flatMap((inputs) => product(Array(inputs).fill(upTo(4))));

/** Compares as text, which is much faster than `toEqual` on thousands of rows. */
function expectRows(name, args, expected = models[name](...args)) {
  const rows = JSON.stringify([...combinatorics[name](...args)]);
  expect({ args, rows }).toEqual({ args, rows: JSON.stringify(expected) });
}

describe("equals brute force in order and content", () => {
  test.each(["permutations", "combinations", "combinationsWithReplacement", "cartesianPower"])(
    "%s",
    (name) => {
      for (const [n, length] of sizesAndLengths) expectRows(name, [upTo(n), length]);
    },
  );

  test.each(["permutations", "powerset", "partitions"])("%s of all items", (name) => {
    for (const n of upTo(7)) expectRows(name, [upTo(n)]);
  });

  test("cartesianProduct", () => {
    for (const shape of shapes) expectRows("cartesianProduct", shape.map(upTo));
  });

  test("distinctPermutations", () => {
    const words = upTo(5).flatMap((n) => models.cartesianPower([..."cab"], n));
    for (const word of [...words, [..."banana"]]) expectRows("distinctPermutations", [word]);
  });

  test("the counts", () => {
    for (const [n, length] of sizesAndLengths) {
      const rows = [models.combinations(upTo(n), length), models.permutations(upTo(n), length)];
      expect([
        combinatorics.countCombinations(n, length),
        combinatorics.countPermutations(n, length),
      ]).toEqual(rows.map(({ length }) => BigInt(length)));
    }
  });
});

describe("starting from a rank equals skipping that many", () => {
  function expectEveryRank(name, args, all) {
    for (const rank of upTo(all.length + 2)) expectRows(name, [...args, rank], all.slice(rank));
  }

  test.each(["combinations", "permutations"])("%sFrom", (name) => {
    for (const [n, length] of sizesAndLengths) {
      expectEveryRank(`${name}From`, [upTo(n), length], [...combinatorics[name](upTo(n), length)]);
    }
  });

  test("cartesianProductFrom", () => {
    for (const inputs of shapes.map((shape) => shape.map(upTo))) {
      expectEveryRank(
        "cartesianProductFrom",
        [inputs],
        [...combinatorics.cartesianProduct(...inputs)],
      );
    }
  });
});

test("combinationsFrom finds the tuple that has 10^28 before it", () => {
  const [tuple] = combinatorics.combinationsFrom(upTo(100), 50, 10n ** 28n);
  // Those after it are, for each place, the ones that first exceed it there.
  const after = tuple.map((item, place) => combinatorics.countCombinations(99 - item, 50 - place));
  const total = combinatorics.countCombinations(100, 50);
  expect(after.reduce((rest, later) => rest - later, total - 1n)).toBe(10n ** 28n);
});

test("a product takes endless inputs", () => {
  const [first, second, third] = combinatorics.cartesianProduct(count(), "ab");
  expect([first, second, third].join(" ")).toBe("1,a 1,b 2,a");
  expect([...combinatorics.cartesianProduct(count(), [])]).toEqual([]);
  expect([...combinatorics.cartesianProduct([], count())]).toEqual([]);
});

test.each(["cartesianPower", "combinationsWithReplacement"])("%s fills 1,000,000 slots", (name) => {
  const rows = [...combinatorics[name]("a", 1_000_000)];
  expect(rows.map(({ length }) => length)).toEqual([1_000_000]);
});

test("a product reads an iterator that is given twice once", async () => {
  const rows = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ];
  const twice = (source) => [source, source];
  for (const make of [
    () => math.range(2),
    () => [0, 1].values(),
    () => transform.borrow([0, 1].values()),
  ]) {
    expect([...combinatorics.cartesianProduct(...twice(make()))]).toEqual(rows);
    expect([...combinatorics.cartesianProductFrom(twice(make()), 1)]).toEqual(rows.slice(1));
    const [x, y] = twice(make());
    expect([...combinatorics.cartesianProductKeyed({ x, y })].map(Object.values)).toEqual(rows);
    for (const source of [make(), Promise.resolve(make()), transform.toAsyncIterator(make())])
      expect(
        await transform.toArrayAsync(combinatorics.cartesianProductAsync(...twice(source))),
      ).toEqual(rows);
  }
  const range = math.range(2);
  expect(transform.toArray(combinatorics.cartesianProduct(range, "a", range, range))).toHaveLength(
    8,
  );
});
