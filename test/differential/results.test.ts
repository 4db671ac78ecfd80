import { differs } from "./differs.js";

describe("twins", () => {
  differs(
    "items that are promises are awaited",
    ({ transform }) => transform.toArrayAsync([Promise.resolve(1)]),
    { there: [expect.any(Promise)], here: [1] },
  );

  differs(
    "a promise of a source is awaited",
    ({ transform }) => transform.toArrayAsync(Promise.resolve([1])),
    { there: [], here: [1] },
  );

  differs(
    "what a callback returns is awaited",
    ({ AsyncStream }) =>
      AsyncStream.of([1, 2])
        .distinct(async () => 0)
        .toArray(),
    { there: [1, 2], here: [1] },
  );
});

describe("results", () => {
  differs("sort orders numbers by value", ({ single }) => [...single.sort([10, 9, 1])], {
    there: [1, 10, 9],
    here: [1, 9, 10],
  });

  differs(
    "toValue starts from the first item",
    ({ reduce }) => reduce.toValue([1, 2], (a, b) => a + b),
    { there: NaN, here: 3 },
  );

  differs("toCount counts code points", ({ reduce }) => reduce.toCount("a😀"), {
    there: 3,
    here: 2,
  });

  differs("bigints are exact", ({ reduce }) => reduce.toSum([2n ** 53n, 1n]), {
    there: 2 ** 53,
    here: 2n ** 53n + 1n,
  });

  differs("count does not drift", ({ Stream }) => Stream.ofCount(0, 0.1).skip(10).toFirst(), {
    there: 0.9999999999999999,
    here: 1,
  });

  differs("initial is read as a number", ({ math }) => [...math.runningTotal([1], "2")], {
    there: ["2", "21"],
    here: [2, 3],
  });

  differs("NaN is the same as itself", ({ summary }) => summary.same([NaN], [NaN]), {
    there: false,
    here: true,
  });

  differs(
    "NaN wins wherever it stands",
    ({ reduce }) => [reduce.toMax([NaN, 1]), reduce.toMax([1, NaN]), reduce.toRange([1, NaN])],
    { there: [1, NaN, 0], here: [NaN, NaN, NaN] },
  );

  differs("the first of equals wins", ({ reduce }) => reduce.toMinMax(["a", "b"], () => 0), {
    there: ["b", "b"],
    here: ["a", "a"],
  });

  differs("null is a gap, and not 0", ({ reduce }) => reduce.toMin([1, null]), {
    there: null,
    here: 1,
  });

  differs("arrays go member by member", ({ reduce }) => reduce.toMax([[2], [10]]), {
    there: [2],
    here: [10],
  });

  differs(
    "groupBy keeps an item keyed __proto__",
    ({ single }) =>
      [...single.groupBy([1], String, () => "__proto__")].map(([, items]) => Object.keys(items)),
    { there: [[]], here: [["__proto__"]] },
  );

  const bareIterator = () => {
    const iterator = [1, 2].values();
    return { next: () => iterator.next() };
  };
  differs(
    "flatMap spreads a bare iterator",
    ({ single }) => [...single.flatMap([0], bareIterator)],
    { there: [{ next: expect.any(Function) }], here: [1, 2] },
  );

  differs(
    "a NaN neighbour is out of order",
    ({ summary }) => [summary.isSorted([1, NaN, 0]), summary.isReversed([0, NaN, 1])],
    { there: [true, true], here: [false, false] },
  );

  differs(
    "permutations takes all items by default",
    ({ combinatorics }) => [...combinatorics.permutations("a")],
    { there: [], here: [["a"]] },
  );
});
