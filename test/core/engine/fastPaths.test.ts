import fc from "fast-check";
import { multi, set, single, transform } from "../../../src/index.js";
import { runs, smallNumber, whole } from "../../harness/arbitraries.js";
import { nextTurn, Probe } from "../../harness/probe.js";

const sparse = fc.sparseArray(smallNumber, { maxLength: 6 });

const stages = fc.array(
  fc.record({ kind: fc.constantFrom("map", "filter"), by: whole(1, 4), isLate: fc.boolean() }),
  { maxLength: 8, size: "max" },
);

/** Takes an item from each of the cursors in `order`, and reports every call and result. */
async function trace(isAsync, items, recipe, order, between) {
  const log = [];
  const probe = new Probe(items, isAsync);
  const cursors = [transform[isAsync ? "toAsyncIterator" : "toIterator"](probe.source)];
  for (const [at, { kind, by, isLate }] of recipe.entries()) {
    const callback = (n) => {
      log.push(["call", at, n]);
      const answer = kind === "map" ? n + by : n % (by + 1);
      return isAsync && isLate ? Promise.resolve(answer) : answer;
    };
    cursors.push(single[isAsync ? `${kind}Async` : kind](between(cursors.at(-1)), callback));
  }
  for (const back of order) log.push(await cursors.at(-1 - (back % cursors.length)).next());
  await cursors.at(-1).return();
  return { log, reads: probe.reads, faults: probe.faults };
}

test.each([false, true])("fused stages act as separate ones do (async: %s)", (isAsync) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(smallNumber, { maxLength: 20, size: "max" }),
      stages,
      fc.array(fc.oneof(fc.constant(0), whole(0, 8)), { maxLength: 20, size: "max" }),
      async (...scenario) => {
        const apart = (cursor) => single[isAsync ? "skipAsync" : "skip"](cursor, 0);
        const fused = await trace(isAsync, ...scenario, (cursor) => cursor);
        expect(fused).toEqual(await trace(isAsync, ...scenario, apart));
        expect(fused.faults).toEqual([]);
      },
    ),
    runs(300),
  ),
);

test("a shared async mapper never runs twice at once", async () => {
  let running = 0;
  const shared = single.mapAsync([1, 2, 3, 4], async () => {
    const atOnce = ++running;
    await nextTurn();
    running--;
    return atOnce;
  });
  const readers = [single.filterAsync(shared, Boolean), shared].map(transform.toArrayAsync);
  expect((await Promise.all(readers)).flat()).toEqual([1, 1, 1, 1]);
});

test("chunks cut from an array equal those from an iterator, on a part-used one too", () =>
  fc.assert(
    fc.property(
      fc.sparseArray(smallNumber, { maxLength: 30, size: "max" }),
      whole(1, 12),
      whole(),
      (items, size, used) => {
        const [fast, plain] = [transform.toIterator(items), items.values()].map((source) => {
          for (let count = 0; count < used; count++) source.next();
          const chunks = single.chunkwise(source, size);
          return [chunks.next(), source.next(), ...chunks];
        });
        expect(fast).toStrictEqual(plain);
      },
    ),
    runs(200),
  ));

test("a zip of two arrays equals one of their iterators, also while they grow", () =>
  fc.assert(
    fc.property(sparse, sparse, whole(), (left, right, stopAt) => {
      const [fast, plain] = [(items) => items, (items) => items.values()].map((sourceOf) => {
        const arrays = [left.slice(), right.slice()];
        const rows = multi.zip(...arrays.map(sourceOf));
        return Array.from({ length: 9 }, (_, at) => {
          if (at % 2) for (const array of arrays) array.push(at);
          return at === stopAt ? rows.return() : rows.next();
        });
      });
      expect(fast).toStrictEqual(plain);
    }),
    runs(200),
  ));

test("flatMap spreads arrays as it does their iterators, wherever it is closed", () =>
  fc.assert(
    fc.property(fc.array(sparse), whole(0, 12), (lists, stopAt) => {
      const [fast, plain] = [(list) => list, (list) => list.values()].map((mapper) => {
        const items = single.flatMap(lists, mapper);
        return Array.from({ length: 12 }, (_, at) =>
          at === stopAt ? items.return() : items.next(),
        );
      });
      expect(fast).toStrictEqual(plain);
    }),
    runs(200),
  ));

test("distinct over an array equals that over its iterator, part-used, growing or closed", () =>
  fc.assert(
    fc.property(
      fc.sparseArray(fc.constantFrom(0, -0, 1, 2, NaN, "1", null), { maxLength: 20 }),
      whole(0, 12),
      (start, stopAt) => {
        const [fast, plain] = [transform.toIterator, (items) => single.skip(items, 0)].map(
          (sourceOf) => {
            const items = start.slice();
            const source = sourceOf(items);
            const firsts = set.distinct(source);
            return Array.from({ length: 12 }, (_, at) => {
              items.push(at % 4);
              if (at === stopAt) return firsts.return();
              return at % 3 === 0 ? source.next() : firsts.next();
            });
          },
        );
        expect(fast).toStrictEqual(plain);
      },
    ),
    runs(300),
  ));

describe.each([
  ["enumerate", (items) => single.enumerate(items, 3)],
  ["pairwise", (items) => single.pairwise(items)],
  ["zip", (items) => multi.zip(items, [1, 2, 3, 4])],
])("%s", (_, pairsOf) => {
  test("gives a loop what it gives a further step, also if an item throws", () =>
    fc.assert(
      fc.property(sparse, whole(0, 8), (items, failAt) => {
        if (failAt < items.length) {
          Object.defineProperty(items, failAt, { get: () => JSON.parse("not JSON") });
        }
        const [direct, pulled] = [pairsOf(items), single.skip(pairsOf(items), 0)].map((pairs) =>
          Array.from({ length: 8 }, () => {
            try {
              return pairs.next();
            } catch (error) {
              return error.name;
            }
          }),
        );
        expect(direct).toStrictEqual(pulled);
      }),
      runs(200),
    ));
});

// A foreign iterator has no quicker way to an array, so these reach the gathering in blocks.

test.each([14_999, 15_000, 15_001, 45_000])("toArray joins its blocks for %i items", (length) => {
  const items = Array.from({ length }, (_, index) => (index % 2 ? [index] : undefined));
  const copy = transform.toArray(items.values());
  expect(copy).toHaveLength(length);
  expect(items.findIndex((item, index) => !(index in copy) || copy[index] !== item)).toBe(-1);
});

test("toArray goes on past its last block", () => {
  const length = 15_040_000;
  let count = 0;
  const items = transform.toArray({ next: () => ({ value: count, done: count++ === length }) });
  expect(items).toHaveLength(length);
  expect(items.findIndex((item, index) => item !== index)).toBe(-1);
});
