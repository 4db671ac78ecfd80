import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import {
  AsyncStream,
  byValue,
  collect,
  equals,
  InvalidArgumentError,
  Stream,
  ValueMap,
} from "../../../src/index.js";
import { runs } from "../../harness/arbitraries.js";

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(1, "1", NaN, null, undefined),
    fc.constantFrom(0, 1).map((time) => new Date(time)),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("0", "a", "b"), tie("value"), {
      maxKeys: 2,
      noNullPrototype: true,
    }),
  ),
}));

test("equals agrees with Node's deep equality on plain data", () =>
  fc.assert(
    fc.property(fc.clone(value, 2), value, ([a, copy], b) => {
      expect([equals(a, copy), equals(a, b)]).toEqual([true, isDeepStrictEqual(a, b)]);
    }),
    runs(1000),
  ));

const [tag, otherTag] = [Symbol("tag"), Symbol("other")];
test.each([
  [[1, [2]], [[1], 2], false],
  [[1, 2], ["1,2"], false],
  [[], {}, false],
  [new Date(0), 0, false],
  [{ a: undefined }, {}, false],
  [[new Map()], [new Map()], false],
  [{ [tag]: 1 }, { [tag]: 2 }, false],
  [{ [tag]: 1, [otherTag]: 2 }, { [otherTag]: 2, [tag]: 1 }, true],
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, true],
  [[0, NaN], [-0, NaN], true],
  [Buffer.from("a"), Uint8Array.of(97), true],
  [new Date(NaN), new Date(NaN), true],
])("equals(%p, %p) is %p, to a ValueMap too", (a, b, areEqual) => {
  expect([equals(a, b), new ValueMap([[a, 1]]).has(b)]).toEqual([areEqual, areEqual]);
});

test("a key may nest 1,000 levels deep, and may not contain itself", () => {
  const nested = (levels) =>
    Array(levels)
      .fill()
      .reduce((inner) => ({ inner }), 0);
  expect(equals(nested(1000), nested(1000))).toBe(true);
  expect(() => equals(nested(1001), 0)).toThrow(InvalidArgumentError);
  const loop = [];
  loop.push(loop);
  expect(() => new ValueMap().set(loop, 1)).toThrow(InvalidArgumentError);
});

describe.each([
  ["a list", (wide) => (wide.push(wide), wide)],
  ["a record", (wide) => ((record) => Object.assign(record, { self: record }))({ ...wide })],
  ["a list, by way of a record", (wide) => (wide.push({ back: [wide] }), [[wide]])],
])("%s with 50,000 members that contains itself", (_, close) => {
  test.each([
    ["equals", (key) => equals(key, key)],
    ["ValueMap", (key) => new ValueMap().has(key)],
    ["distinct", (key) => Stream.of([key]).distinct(byValue()).toArray()],
    ["distinctConsecutive", (key) => Stream.of([key]).distinctConsecutive(byValue()).toArray()],
  ])("is refused by %s after one pass", (_, use) => {
    let reads = 0;
    const counted = Object.defineProperty({}, "n", { enumerable: true, get: () => ++reads });
    const key = close([counted, ...Array(50_000).keys()]);
    expect(() => use(key)).toThrow("key must be a value that does not contain itself");
    expect(reads).toBe(1);
  });
});

test("a part that occurs twice in a key is no cycle", () => {
  const part = { list: [1] };
  expect(equals([part, [part]], [{ list: [1] }, [{ list: [1] }]])).toBe(true);
});

test("byValue leaves its callback unmarked, and refuses what is none", () => {
  const key = (n) => [n];
  byValue(key);
  expect(Stream.of([1, 1]).distinct(key).toCount()).toBe(2);
  expect(() => byValue("id")).toThrow("byValue: key must be a function");
});

const words = ["ab", "ab", "ba", "ab"];
const [ab, ba] = [
  ["a", "b"],
  ["b", "a"],
];
const spell = (word) => [...word];

const USES = {
  distinct: [(s, key) => s.distinct(key).toArray(), ["ab", "ba"]],
  distinctConsecutive: [(s, key) => s.distinctConsecutive(key).toArray(), ["ab", "ba", "ab"]],
  duplicates: [(s, key) => s.duplicates(key).toArray(), ["ab", "ab"]],
  intersectionBy: [(s, key) => s.intersectionBy(["ba"], key).toArray(), ["ba"]],
  differenceBy: [(s, key) => s.differenceBy(["ab"], key).toArray(), ["ba"]],
  groupBy: [(s, key) => s.groupBy(key).values().toArray(), [["ab", "ab", "ab"], ["ba"]]],
  groupConsecutive: [
    (s, key) => s.groupConsecutive(key).values().toArray(),
    [["ab", "ab"], ["ba"], ["ab"]],
  ],
  aggregateBy: [(s, key) => s.aggregateBy(key, collect.count()).values().toArray(), [3, 1]],
  allEqual: [(s, key) => Promise.all([s.limit(2).allEqual(key), s.allEqual(key)]), [true, false]],
  innerJoinWith: [(s, key) => s.innerJoinWith(["ba"], key, spell).toArray(), [["ba", "ba"]]],
  leftJoinWith: [(s, key) => s.leftJoinWith(["ba"], spell, key).values().toJoined(), ",,ba,"],
  groupJoinWith: [
    (s, key) => s.groupJoinWith(["ba", "ba"], key, key).values().toArray(),
    [[], [], ["ba", "ba"], []],
  ],
};

const MAPS = {
  toGroups: [(s, key) => s.toGroups(key), ["ab", "ab", "ab"], ["ba"]],
  toIndex: [(s, key) => s.toIndex(key), "ab", "ba"],
  toFrequencies: [(s, key) => s.toFrequencies(key), 3, 1],
  "collect.groupBy": [(s, key) => s.collect(collect.groupBy(key, collect.count())), 3, 1],
};

const reused = [];
describe.each([
  ["Stream", Stream, byValue(spell)],
  ["AsyncStream", AsyncStream, byValue(spell)],
  ["AsyncStream, with an async key", AsyncStream, byValue(async (word) => spell(word))],
  [
    "Stream, with one array for every key",
    Stream,
    byValue((word) => Object.assign(reused, spell(word))),
  ],
])("%s honours byValue", (title, Facade, key) => {
  test.each(Object.entries(USES))("in %s", async (_, [use, expected]) => {
    expect(await use(Facade.of(words), key)).toEqual(expected);
  });

  const maps = Object.entries(MAPS).filter(
    ([name]) => !(title.includes("async key") && name.startsWith("collect")),
  );
  test.each(maps)("in %s, which gives a ValueMap", async (_, [use, ...values]) => {
    const map = await use(Facade.of(words), key);
    expect(map).toBeInstanceOf(ValueMap);
    expect([map.size, map.get(ab), map.get(ba)]).toEqual([2, ...values]);
  });
});
