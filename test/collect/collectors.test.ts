import fc from "fast-check";
import { collect } from "../../src/index.js";
import { runs, smallNumber } from "../harness/arbitraries.js";
import { Probe } from "../harness/probe.js";
import { BIG } from "../math/numbers.js";
import { countHeld, SLACK } from "../reduce/retention.js";
import { recipes } from "./recipes.js";

const numbers = fc.array(smallNumber, { maxLength: 9, size: "max" });
const failure = new Error("failure");
const fail = () => {
  throw failure;
};

/** The number of items after which a collector is done, or -1 if it reads to the end. */
const neededBy = (isDone, items) =>
  [...items, "end"].findIndex((_, at) => isDone(items.slice(0, at)));

describe("nested collectors of every kind", () => {
  test("agree with their models on every run, and read only what they need", () =>
    fc.assert(
      fc.asyncProperty(recipes, numbers, async ({ collector, model, isDone }, items) => {
        const needed = neededBy(isDone, items);
        for (const run of [collect.run, collect.runAsync]) {
          const probe = new Probe(items, run === collect.runAsync);
          expect(await run(probe.source, collector)).toStrictEqual(model(items));
          expect(probe.reads).toBe(needed < 0 ? items.length + 1 : needed);
          expect(probe.faults).toEqual([]);
        }
      }),
      runs(400),
    ));

  test("never let later items change an earlier running result", () =>
    fc.assert(
      fc.property(recipes, numbers, ({ collector, model, isDone }, items) => {
        const needed = neededBy(isDone, items);
        const read = needed < 0 ? items : items.slice(0, needed);
        expect([...collect.running(items, collector)]).toStrictEqual(
          read.map((_, at) => model(items.slice(0, at + 1))),
        );
      }),
      runs(400),
    ));
});

test("a running result that the caller changes does not change the next", () => {
  const collector = collect.groupBy((n) => n % 2, collect.all([collect.array(), collect.set()]));
  const results = collect.running([1, 2], collector);
  const [array, set] = results.next().value.get(1);
  array.pop();
  set.clear();
  expect(results.next().value.get(1)).toEqual([[1], new Set([1])]);
});

test.each([
  ["init", collect.create({ init: fail, step: () => 0 })],
  ["step", collect.create({ init: () => 0, step: fail })],
  ["done", collect.create({ init: () => 0, step: () => 0, done: fail })],
  ["finish", collect.andThen(collect.first(), fail)],
  ["key", collect.groupBy(fail, collect.count())],
])("an error from %s passes through and closes the input", async (_, collector) => {
  const drain = (source, collector) => [...collect.running(source, collector)];
  for (const run of [collect.run, collect.runAsync, drain]) {
    const probe = new Probe([1, 2], run === collect.runAsync);
    await expect((async () => run(probe.source, collector))()).rejects.toBe(failure);
    expect(probe.faults).toEqual([]);
  }
});

test("callbacks inside a collector are not awaited", async () => {
  const [result] = await collect.runAsync(
    [1],
    collect.mapping(async (n) => n, collect.array()),
  );
  expect(result).toBeInstanceOf(Promise);
});

test("running starts its collector on the first read, and gives the state by default", () => {
  const init = jest.fn(() => "");
  const results = collect.running("ab", collect.create({ init, step: (text, c) => c + text }));
  expect(init).not.toHaveBeenCalled();
  expect([...results]).toEqual(["a", "ba"]);
});

test("all takes __proto__ as a key like any other", () => {
  const result = collect.run("ab", collect.all({ ["__proto__"]: collect.count() }));
  expect(Object.entries(result)).toEqual([["__proto__", 2]]);
});

describe("groupBy", () => {
  test("compares keys as a Map does, and keeps them in first-seen order", () => {
    const counts = collect.groupBy((item) => item, collect.count());
    expect([...collect.run([NaN, undefined, [1], NaN], counts)]).toEqual([
      [NaN, 2],
      [undefined, 1],
      [[1], 1],
    ]);
  });

  test("keeps nothing per item with counting collectors", async () => {
    const heldBy = (collector) =>
      countHeld((source) =>
        collect.runAsync(
          source,
          collect.groupBy(({ n }) => n % 7, collector),
        ),
      );
    const total = collect.mapping(({ n }) => n, collect.sum());
    expect(await heldBy(collect.all([collect.count(), total]))).toBeLessThanOrEqual(SLACK);
    expect(await heldBy(collect.array())).toBe(1000);
  });
});

describe("statistics", () => {
  const describeAll = (items) => collect.run(items, collect.statistics());

  test("is stable for a large offset", () => {
    expect(describeAll([4, 7, 13, 16].map((n) => 1e9 + n))).toStrictEqual({
      count: 4,
      min: 1e9 + 4,
      max: 1e9 + 16,
      mean: 1e9 + 10,
      variance: 22.5,
      standardDeviation: Math.sqrt(22.5),
    });
  });

  test("is so for bigints that numbers cannot tell apart", () => {
    expect(describeAll([4n, 7n, 13n, 16n].map((n) => BIG + n))).toMatchObject({
      min: BIG + 4n,
      max: BIG + 16n,
      variance: 22.5,
    });
  });

  test("has only a count for no items", () => {
    expect(describeAll([])).toEqual({ count: 0 });
  });

  test("reads items as numbers", () => {
    expect(describeAll(["10", true, null, "9"])).toMatchObject({ min: 0, max: 10, mean: 5 });
  });

  test("agrees with two passes, at any offset", () =>
    fc.assert(
      fc.property(
        fc.array(smallNumber, { minLength: 1 }),
        fc.constantFrom(0, -1e9, 1e15),
        (items, offset) => {
          const meanOf = (values) => values.reduce((a, b) => a + b) / values.length;
          const variance = meanOf(items.map((n) => (n - meanOf(items)) ** 2));
          expect(describeAll(items.map((n) => n + offset))).toMatchObject({
            count: items.length,
            min: Math.min(...items) + offset,
            max: Math.max(...items) + offset,
            variance: expect.closeTo(variance, 10),
            standardDeviation: expect.closeTo(Math.sqrt(variance), 10),
          });
        },
      ),
      runs(100),
    ));
});

test.each(["sum", "average", "statistics", "median"])(
  "the selector of %s may not give a gap, nor be async",
  (name) => {
    expect(() =>
      collect.run(
        [{ n: 1 }, {}],
        collect[name]((row) => row.n),
      ),
    ).toThrow(`collect.${name}: selector() must be a number`);
    expect(() => collect[name](async () => 1)).toThrow("never awaited");
  },
);
