import fc from "fast-check";
import { collect, math, reduce } from "../../../src/index.js";
import { runs, whole } from "../../harness/arbitraries.js";

test("a decimal range has as many items as it has on paper", () =>
  fc.assert(
    fc.property(
      whole(-5000, 5000),
      whole(-99, 99).filter(Boolean),
      whole(0, 60),
      whole(1, 4),
      (start, step, count, places) => {
        const decimals = [start, start + count * step, step].map((n) => Number(`${n}e-${places}`));
        expect(reduce.toCount(math.range(...decimals))).toBe(count);
      },
    ),
    runs(2000),
  ));

test("every mean lies between the least and the greatest item", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const repeated = fc.tuple(finite, whole(1, 9)).map(([n, count]) => Array(count).fill(n));
  fc.assert(
    fc.property(fc.oneof(repeated, fc.array(finite, { minLength: 1 })), (numbers) => {
      const { min, max, mean, variance } = collect.run(numbers, collect.statistics());
      expect([min <= mean, mean <= max, variance >= 0]).toEqual([true, true, true]);
      expect(reduce.toAverage(numbers)).toBe(mean);
      expect(collect.run(numbers, collect.average())).toBe(mean);
      expect(reduce.toLast(math.runningAverage(numbers))).toBe(mean);
    }),
    runs(300),
  );
});

test("running folds and collectors keep the digits of long text for a bigint", () => {
  const items = ["9007199254740993", 1n];
  expect([...math.runningTotal(items)]).toEqual([2 ** 53, 9007199254740994n]);
  expect([...math.runningDifference(items)]).toEqual([-(2 ** 53), -9007199254740994n]);
  expect([...math.runningMax(items)]).toEqual([2 ** 53, 9007199254740993n]);
  expect(collect.run(items, collect.sum())).toBe(9007199254740994n);
});

test("a quantile that falls on an item is that item, next to Infinity too", () => {
  for (let size = 1; size <= 100; size++) {
    for (let rank = 0; rank <= size; rank++) {
      const items = Array.from({ length: size + 1 }, (_, at) =>
        at === rank ? 7 : (at - rank) * Infinity,
      );
      expect(reduce.toQuantiles(items, [rank / size])).toEqual([7]);
    }
  }
});
