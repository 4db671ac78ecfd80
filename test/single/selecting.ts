import fc from "fast-check";
import { args, items, numbers, predicate, whole } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

const BAD_COUNTS = [-1, 1.5, NaN, "2", null];
const badCounts = [...BAD_COUNTS, undefined].map((count) => [input([1]), count]);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const indexOrEnd = (data, matches) =>
  [...data, null].findIndex((item, at) => at === data.length || matches(item));

export const selecting: Operation[] = [
  {
    name: "single.filter",
    shape: "lazy",
    sample: [input([1, 2, 3]), (item) => item !== 2],
    model: (data, matches) => data.filter((item) => matches(item)),
    random: args(numbers, predicate),
    cases: [
      {
        title: "reads only as far as the next match",
        args: [input([1, 2, 3, 4]), (n) => n % 2 === 0],
        take: 1,
        gives: [2],
        reads: [2],
      },
    ],
  },
  {
    name: "single.filterFalse",
    shape: "lazy",
    sample: [input([1, 2, 3]), (item) => item === 2],
    model: (data, matches) => data.filter((item) => !matches(item)),
    random: args(numbers, predicate),
    cases: [
      {
        title: "reads only as far as the next falsy answer",
        args: [input([1, 2, 3]), (n) => n % 2],
        take: 1,
        gives: [2],
        reads: [2],
      },
    ],
  },
  {
    name: "single.compress",
    shape: "lazy",
    sample: [input([1, 2, 3]), input([1, 0, 1])],
    model: (data, selectors) => data.filter((_, at) => selectors[at]),
    random: args(items, items),
    cases: [
      {
        title: "ends with the selectors",
        args: [input([1, 2, 3, 4]), input([0, 1])],
        gives: [2],
        reads: [3, 3],
      },
      {
        title: "ends with the data",
        args: [input([1]), input([1, 1, 1])],
        gives: [1],
        reads: [2, 1],
      },
    ],
  },
  {
    name: "single.takeWhile",
    shape: "lazy",
    sample: [input([1, 2, 3, 4]), (item) => item !== 3],
    model: (data, matches) =>
      data.slice(
        0,
        indexOrEnd(data, (item) => !matches(item)),
      ),
    random: args(numbers, predicate),
    cases: [
      {
        title: "stops at the first miss",
        args: [input([1, 5, 2]), (n) => n < 3],
        gives: [1],
        reads: [2],
      },
    ],
  },
  {
    name: "single.takeThrough",
    shape: "lazy",
    sample: [input([1, 2, 3, 4]), (item) => item === 3],
    model: (data, isLast) => data.slice(0, indexOrEnd(data, isLast) + 1),
    random: args(numbers, predicate),
    cases: [
      {
        title: "reads nothing past the match",
        args: [input([1, 5, 2]), (n) => n > 3],
        gives: [1, 5],
        reads: [2],
      },
    ],
  },
  {
    name: "single.dropWhile",
    shape: "lazy",
    sample: [input([1, 2, 3]), (item) => item === 1],
    model: (data, matches) => data.slice(indexOrEnd(data, (item) => !matches(item))),
    random: args(numbers, predicate),
    cases: [
      {
        title: "asks no more after the first miss",
        args: [input(["", "a", null]), (text) => text.length === 0],
        gives: ["a", null],
      },
    ],
  },
  {
    name: "single.limit",
    shape: "lazy",
    sample: [input([1, 2, 3, 4]), 3],
    model: (data, count) => data.slice(0, count),
    random: args(items, whole()),
    bad: badCounts,
    cases: [
      { title: "reads no more than count", args: [input([1, 2, 3]), 2], gives: [1, 2], reads: [2] },
      { title: "reads nothing for 0", args: [input([1]), 0], gives: [], reads: [0] },
      { title: "takes Infinity", args: [input("ab"), Infinity], gives: ["a", "b"] },
    ],
  },
  {
    name: "single.skip",
    shape: "lazy",
    sample: [input([1, 2, 3, 4]), 1, 1],
    model: (data, count, offset = 0) => data.toSpliced(offset, count),
    random: args(items, whole(), optional(whole())),
    bad: [...badCounts, ...BAD_COUNTS.map((offset) => [input([1]), 1, offset])],
    cases: [
      {
        title: "skips only when asked for more",
        args: [input([1, 2, 3]), 1, 1],
        take: 1,
        gives: [1],
        reads: [1],
      },
      {
        title: "does not read an endless gap",
        args: [input([1, 2, 3]), Infinity, 1],
        gives: [1],
        reads: [1],
      },
    ],
  },
  {
    name: "single.slice",
    shape: "lazy",
    sample: [input([1, 2, 3, 4, 5, 6]), 1, 2, 2],
    model: (data, start = 0, count, step = 1) =>
      data
        .slice(start)
        .filter((_, at) => at % step === 0)
        .slice(0, count),
    random: args(items, optional(whole()), optional(whole()), optional(whole(1, 3))),
    bad: [
      ...BAD_COUNTS.flatMap((bad) => [
        [input([1]), bad],
        [input([1]), 0, bad],
        [input([1]), 0, 1, bad],
      ]),
      [input([1]), 0, 1, 0],
    ],
    cases: [
      {
        title: "reads nothing past its last item",
        args: [input("abcdefg"), 1, 2, 3],
        gives: ["b", "e"],
        reads: [5],
      },
      {
        title: "reads nothing for a count of 0",
        args: [input("abc"), 2, 0],
        gives: [],
        reads: [0],
      },
    ],
  },
  {
    name: "single.takeLast",
    shape: "lazy",
    sample: [input([1, 2, 3]), 2],
    model: (data, count) => data.filter((_, at) => at >= data.length - count),
    random: args(items, whole()),
    bad: badCounts,
    cases: [
      { title: "reads nothing for 0", args: [input([1]), 0], gives: [], reads: [0] },
      { title: "takes Infinity", args: [input([1, 2]), Infinity], gives: [1, 2] },
    ],
  },
  {
    name: "single.dropLast",
    shape: "lazy",
    sample: [input([1, 2, 3]), 1],
    model: (data, count) => data.filter((_, at) => at < data.length - count),
    random: args(items, whole()),
    bad: badCounts,
    cases: [
      {
        title: "reads count ahead",
        args: [input([1, 2, 3, 4]), 2],
        take: 1,
        gives: [1],
        reads: [3],
      },
      { title: "does not allocate by count", args: [input([1]), 2 ** 40], gives: [] },
      { title: "reads nothing for Infinity", args: [input([1]), Infinity], gives: [], reads: [0] },
    ],
  },
];
