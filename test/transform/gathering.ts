import fc from "fast-check";
import {
  anyItem,
  args,
  inputOf,
  items,
  key,
  numbers,
  predicate,
  whole,
} from "../harness/arbitraries.js";
import { input, ODD_ITEMS, type Operation } from "../harness/operation.js";

const pairs = inputOf(fc.tuple(anyItem, anyItem));
const oddPairs = input(ODD_ITEMS.map((item) => [item, item]));
const entries = (record) => input(Object.entries(record));
const mapOf = (...entries) => new Map(entries);
const badCounts = [0, -1, 1.5, NaN, Infinity, 1_000_001, undefined].map((count) => [
  input([1]),
  count,
]);
const symbol = Symbol("key");
const arrayKey = [1, 2];

export const gatheringOperations: Operation[] = [
  {
    name: "transform.toArray",
    shape: "terminal",
    sample: [input([1, 2, 3])],
    model: (data) => data,
    random: args(items),
    cases: [{ title: "gathers the items", args: [input([["a", 1]])], gives: [["a", 1]] }],
  },
  {
    name: "transform.toSet",
    shape: "terminal",
    sample: [input([1, 2, 1])],
    model: (data) => new Set(data),
    random: args(items),
    cases: [{ title: "drops repeats", args: [input([NaN, 1, NaN])], gives: new Set([NaN, 1]) }],
  },
  {
    name: "transform.toMap",
    shape: "terminal",
    sample: [entries({ a: 1, b: 2 })],
    odd: [oddPairs],
    model: (data) => new Map(data),
    random: args(pairs),
    cases: [
      { title: "gathers pairs", args: [entries({ a: 1 })], gives: mapOf(["a", 1]) },
      {
        title: "keeps the last value",
        args: [
          input([
            [0, "a"],
            [0, "b"],
          ]),
        ],
        gives: mapOf([0, "b"]),
      },
      {
        title: "stops at what is not a pair",
        args: [input([1, 2])],
        throws: /iterable/,
        reads: [1],
      },
    ],
  },
  {
    name: "transform.toObject",
    shape: "terminal",
    sample: [entries({ a: 1, b: 2 })],
    odd: [oddPairs],
    model: (data) => Object.fromEntries(data),
    random: args(pairs),
    cases: [
      {
        title: "keeps __proto__ as a key",
        args: [input([["__proto__", { a: 1 }]])],
        gives: { ["__proto__"]: { a: 1 } },
      },
      {
        title: "takes a number and its text as one key, and symbols as they are",
        args: [
          input([
            [1, "a"],
            ["1", "b"],
            [1, "c"],
            [symbol, "d"],
          ]),
        ],
        gives: { 1: "c", [symbol]: "d" },
      },
    ],
  },
  {
    name: "transform.toGroups",
    shape: "terminal",
    sample: [input([1, 2, 1]), (item) => item],
    model: (data, keyOf) =>
      new Map(
        data.map((item) => [
          keyOf(item),
          data.filter((other) => Object.is(keyOf(other), keyOf(item))),
        ]),
      ),
    random: args(numbers, key),
    cases: [
      {
        title: "groups by key",
        args: [input([1, 2, 3]), (n) => n % 2],
        gives: mapOf([1, [1, 3]], [0, [2]]),
      },
      {
        title: "takes an array as one key",
        args: [input("ab"), () => arrayKey],
        gives: mapOf([arrayKey, ["a", "b"]]),
      },
    ],
  },
  {
    name: "transform.toIndex",
    shape: "terminal",
    sample: [input([1, 2, 1]), (item) => item],
    model: (data, keyOf) => new Map(data.map((item) => [keyOf(item), item])),
    random: args(numbers, key),
    cases: [
      {
        title: "keeps the last item of a key",
        args: [input([1, 2, 3]), (n) => n % 2],
        gives: mapOf([1, 3], [0, 2]),
      },
    ],
  },
  {
    name: "transform.partition",
    shape: "terminal",
    sample: [input([1, 0, 2]), (item) => item],
    model: (data, matches) => [
      data.filter((item) => matches(item)),
      data.filter((item) => !matches(item)),
    ],
    random: args(numbers, predicate),
    cases: [
      { title: "goes by truthiness", args: [input([1, 2, 3]), (n) => n % 2], gives: [[1, 3], [2]] },
      { title: "gives two arrays for no items", args: [input([]), Boolean], gives: [[], []] },
    ],
  },
  {
    name: "transform.distribute",
    shape: "lazy",
    sample: [input([1, 2, 3, 4, 5]), 3],
    model: (data, count) =>
      Array.from({ length: count }, (_, part) => data.filter((_, at) => at % count === part)),
    random: args(items, whole(1)),
    bad: badCounts,
    cases: [
      { title: "deals in turn", args: [input([1, 2, 3]), 2], gives: [[1, 3], [2]] },
      {
        title: "gives count arrays however few the items",
        args: [input([1]), 3],
        gives: [[1], [], []],
      },
    ],
  },
  {
    name: "transform.divide",
    shape: "lazy",
    sample: [input([1, 2, 3, 4, 5]), 3],
    model: (data, count) =>
      Array.from({ length: count }, (_, part) =>
        data.splice(0, Math.ceil(data.length / (count - part))),
      ),
    random: args(items, whole(1)),
    bad: badCounts,
    cases: [
      { title: "puts the longer first", args: [input([1, 2, 3, 4]), 3], gives: [[1, 2], [3], [4]] },
      { title: "takes a million parts", args: [input([1]), 1_000_000], take: 2, gives: [[1], []] },
    ],
  },
];
