import fc from "fast-check";
import { anyItem, args, inputOf, items, numbers, whole } from "../harness/arbitraries.js";
import { input, ODD_ITEMS, type Operation } from "../harness/operation.js";

const pairs = inputOf(fc.tuple(anyItem, anyItem));
const entries = input([
  ["a", 1],
  ["b", 2],
]);
const oddPairs = input(ODD_ITEMS.map((item) => [item, item]));

function refuseNegative(n) {
  if (n < 0) throw "negative";
  return n;
}

export const mapping: Operation[] = [
  {
    name: "single.map",
    shape: "lazy",
    sample: [input([1, 2, 3]), (item) => item],
    model: (data, mapper) => data.map((item) => mapper(item)),
    random: args(items, (item) => [item]),
    cases: [
      { title: "maps each item", args: [input([1, 2]), (n) => n * 10], gives: [10, 20] },
      { title: "passes the item alone", args: [input("a"), (...all) => all], gives: [["a"]] },
    ],
  },
  {
    name: "single.filterMap",
    shape: "lazy",
    sample: [input([1, null, 3]), (item) => item],
    model: (data, mapper) => data.map((item) => mapper(item)).filter((result) => result != null),
    random: args(items, (item) => item),
    cases: [
      {
        title: "keeps falsy results other than null and undefined",
        args: [input([0, 1, 2, 3, 4, 5]), (n) => [null, 0, undefined, "", false, NaN][n]],
        gives: [0, "", false, NaN],
      },
    ],
  },
  {
    name: "single.starMap",
    shape: "lazy",
    sample: [entries, (key, value) => key + value],
    odd: [oddPairs, (_, second) => second],
    model: (rows, mapper) => rows.map((row) => mapper(...row)),
    random: args(inputOf(fc.array(anyItem)), (...row) => row),
    cases: [
      {
        title: "spreads each row",
        args: [entries, (key, times) => key.repeat(times)],
        gives: ["a", "bb"],
      },
    ],
  },
  {
    name: "single.tryMap",
    shape: "lazy",
    sample: [input([1, -2, 3]), refuseNegative],
    model: (data) =>
      data.map((item) =>
        item < 0 ? { ok: false, item, error: "negative" } : { ok: true, item, value: item },
      ),
    random: args(numbers, refuseNegative),
    exempt: { "callback errors": "It gives them out as values." },
    cases: [
      {
        title: "goes on after an error",
        args: [input([-1, 2]), refuseNegative],
        gives: [
          { ok: false, item: -1, error: "negative" },
          { ok: true, item: 2, value: 2 },
        ],
      },
    ],
  },
  {
    name: "single.enumerate",
    shape: "lazy",
    sample: [input([1, 2, 3])],
    model: (data, start = 0) => data.map((item, at) => [start + at, item]),
    random: args(items, whole(-3)),
    bad: [1.5, NaN, Infinity, "1", null].map((start) => [input([1]), start]),
    cases: [
      {
        title: "counts from 0",
        args: [input("ab")],
        gives: [
          [0, "a"],
          [1, "b"],
        ],
      },
    ],
  },
  {
    name: "single.keys",
    shape: "lazy",
    sample: [entries],
    odd: [oddPairs],
    model: (data) => data.map((pair) => pair[0]),
    random: args(pairs),
    cases: [{ title: "gives the first of each pair", args: [entries], gives: ["a", "b"] }],
  },
  {
    name: "single.values",
    shape: "lazy",
    sample: [entries],
    odd: [oddPairs],
    model: (data) => data.map((pair) => pair[1]),
    random: args(pairs),
    cases: [{ title: "gives the second of each pair", args: [entries], gives: [1, 2] }],
  },
  {
    name: "single.accumulate",
    shape: "lazy",
    sample: [input([1, 2, 3]), (state, item) => `${state}${item}`],
    model(data, reducer, ...initial) {
      const all = [...initial, ...data];
      return all.map((_, at) => all.slice(0, at + 1).reduce((state, item) => reducer(state, item)));
    },
    random: fc.oneof(
      args(items, (state, item) => `${state}${item}`),
      args(items, (state, item) => `${state}${item}`, anyItem),
    ),
    cases: [
      {
        title: "starts from the first item",
        args: [input([1, 2, 3]), (a, b) => a + b],
        gives: [1, 3, 6],
      },
      {
        title: "gives initial before any read",
        args: [input([1]), (a, b) => a + b, 0],
        take: 1,
        gives: [0],
        reads: [0],
      },
      {
        title: "takes undefined as initial",
        args: [input([1]), (...all) => all, undefined],
        gives: [undefined, [undefined, 1]],
      },
    ],
  },
  {
    name: "single.intersperse",
    shape: "lazy",
    sample: [input([1, 2, 3]), 0],
    model: (data, separator) => data.flatMap((item) => [separator, item]).slice(1),
    random: args(items, anyItem),
    cases: [
      {
        title: "gives the first item at once",
        args: [input([1, 2]), 0],
        take: 1,
        gives: [1],
        reads: [1],
      },
      { title: "spreads nothing", args: [input([[1], "ab"]), "--"], gives: [[1], "--", "ab"] },
    ],
  },
  {
    name: "single.defaultIfEmpty",
    shape: "lazy",
    sample: [input([1, 2]), 0],
    model: (data, fallback) => (data.length > 0 ? data : [fallback]),
    random: args(inputOf(anyItem, 2), anyItem),
    cases: [
      { title: "gives the fallback as one item", args: [input([]), "none"], gives: ["none"] },
    ],
  },
  {
    name: "single.repeat",
    shape: "lazy",
    method: null,
    sample: ["a", 3],
    odd: [undefined, 2],
    model: (item, repetitions) => Array(repetitions).fill(item),
    random: args(anyItem, whole()),
    bad: [-1, 1.5, NaN, "2", undefined].map((repetitions) => ["a", repetitions]),
    cases: [{ title: "takes Infinity", args: ["ab", Infinity], take: 2, gives: ["ab", "ab"] }],
  },
];
