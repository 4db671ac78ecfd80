import fc from "fast-check";
import {
  collect,
  compare,
  InvalidArgumentError,
  multi,
  reduce,
  single,
  summary,
} from "../../../src/index.js";
import { runs, smallNumber, whole } from "../../harness/arbitraries.js";
import { orders } from "./cpython.json";

const gap = fc.constantFrom(null, undefined);
const text = fc.constantFrom("", "a", "B", "10", "9");
const number = fc.oneof(smallNumber, fc.constantFrom(10, 100, 2.5, 3n, true));
const date = whole(0, 6).map((day) => new Date(day * 86_400_000));
const { tuple } = fc.letrec((tie) => ({
  tuple: fc.array(fc.oneof({ maxDepth: 2 }, number, text, date, gap, tie("tuple")), {
    maxLength: 3,
  }),
}));
const listsOfOneKind = fc.oneof(
  ...[number, text, date, tuple].map((kind) =>
    fc.array(fc.oneof({ arbitrary: kind, weight: 4 }, gap)),
  ),
);
const sorted = (items) => [...single.sort(items)];

test("the operations agree on one order", () =>
  fc.assert(
    fc.property(listsOfOneKind, whole(), (items, count) => {
      const all = sorted(items);
      expect(all).toStrictEqual(items.toSorted(compare));
      expect([...single.sortBy(items, (item) => item)]).toStrictEqual(all);
      expect([summary.isSorted(all), summary.isReversed(all.toReversed())]).toEqual([true, true]);
      expect(reduce.toMin(items)).toBe(all[0]);
      expect(collect.run(items, collect.min())).toBe(all[0]);
      expect(reduce.toMinMax(items)).toStrictEqual([all[0], reduce.toLargest(items, 1)[0]]);
      expect(reduce.toSmallest(items, count)).toStrictEqual(all.slice(0, count));
      const parts = [items.slice(0, count), items.slice(count)].map(sorted);
      expect([...multi.mergeSorted(parts)]).toStrictEqual(all);
    }),
    runs(500),
  ));

test("gaps never change how the other keys are ordered", () =>
  fc.assert(
    fc.property(fc.array(fc.oneof(number, text, tuple, gap)), (items) => {
      const present = items.filter((item) => item !== null && item !== undefined);
      expect(sorted(items).slice(0, present.length)).toStrictEqual(sorted(present));
      expect(summary.isSorted(items)).toBe(summary.isSorted(present));
      if (present.length > 0) expect(reduce.toMax(items)).toBe(reduce.toMax(present));
    }),
    runs(300),
  ));

test("compare is a total order on any mix", () => {
  const odd = fc.constantFrom(
    NaN,
    new Date(NaN),
    {},
    Object.create(null),
    Symbol("a"),
    Math.abs,
    -0,
  );
  const value = fc.oneof(number, text, date, tuple, gap, odd);
  fc.assert(
    fc.property(value, value, value, (a, b, c) => {
      expect(compare(a, b) + compare(b, a)).toBe(0);
      if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).toBeLessThanOrEqual(0);
    }),
    runs(2000),
  );
  const kinds = [99, "1", [0], {}, NaN, null];
  expect(kinds.toReversed().sort(compare)).toEqual(kinds);
});

test.each(orders)("tuples go as in CPython: %#", ({ tuples, sorted: expected, max }) => {
  expect(sorted(tuples)).toEqual(expected);
  expect(reduce.toMax(tuples)).toEqual(max);
});

test("objects go by a numeric valueOf, and by text where that throws", () => {
  const moment = (day) => ({ valueOf: () => day, toString: () => ["Mon", "Tue", "Fri"][day] });
  const plainDate = (day) => ({ valueOf: () => JSON.parse(""), toString: () => `2026-01-0${day}` });
  for (const keyOf of [moment, plainDate, (day) => Uint8Array.of(day + 9)]) {
    expect([...single.sortBy([2, 0, 1], keyOf)]).toEqual([0, 1, 2]);
    expect(reduce.toMinMax([1, 2, 0], keyOf)).toEqual([0, 2]);
    expect(summary.isSorted([0, 1, 2].map(keyOf))).toBe(true);
  }
});

test("a key may nest 1,000 levels deep, and may not contain itself", () => {
  const nested = (levels) =>
    Array(levels)
      .fill()
      .reduce((inner) => [inner], 0);
  expect(compare(nested(1000), nested(1000))).toBe(0);
  expect(() => compare(nested(1001), nested(1001))).toThrow(InvalidArgumentError);
  const loop = [];
  loop.push(loop);
  for (const use of [sorted, reduce.toMax, summary.isSorted])
    expect(() => use([loop, loop])).toThrow(InvalidArgumentError);
});

test("lists that contain themselves are refused after one pass, unless they differ first", () => {
  let reads = 0;
  const wide = [{ valueOf: () => (reads++, 0) }, ...Array(50_000).keys()];
  wide.push(wide);
  expect(() => compare(wide, wide)).toThrow("key must be a value that does not contain itself");
  expect(reads).toBe(2);
  const loop = [];
  loop.push(loop);
  const part = [1];
  expect([compare(loop, [[[[]]]]), compare([part, part], [part, part])]).toEqual([1, 0]);
});

test("a record without a prototype is ordered as any other record, and not as text", () => {
  const bare = Object.create(null);
  expect([compare(bare, {}), compare(bare, "z"), compare(bare, [1])]).toEqual([0, 1, 1]);
});
