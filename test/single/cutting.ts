import fc from "fast-check";
import { InvalidArgumentError, LengthError } from "../../src/index.js";
import {
  anyItem,
  args,
  inputOf,
  items,
  numbers,
  predicate,
  whole,
} from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import { cutWhere } from "./models.js";

const BAD_SIZES = [0, -1, 1.5, NaN, "2", null];

const slicesOf = (data, size, step) =>
  data.flatMap((_, at) => (at % step === 0 ? [data.slice(at, at + size)] : []));

export const cutting: Operation[] = [
  {
    name: "single.chunkwise",
    shape: "lazy",
    sample: [input([1, 2, 3, 4, 5]), 2],
    model: (data, size) => slicesOf(data, size, size),
    random: args(items, whole(1)),
    bad: [0, -1, 1.5, NaN].map((size) => [input([1]), size]),
    cases: [
      { title: "ends with a short chunk", args: [input([1, 2, 3]), 2], gives: [[1, 2], [3]] },
      {
        title: "gives a full chunk at once",
        args: [input([1, 2, 3]), 2],
        take: 1,
        gives: [[1, 2]],
        reads: [2],
      },
      { title: "does not allocate by size", args: [input([1]), 2 ** 40], gives: [[1]] },
    ],
  },
  {
    name: "single.chunkwiseFilled",
    shape: "lazy",
    sample: [input([1, 2, 3]), 2, 0],
    model: (data, size, filler) =>
      slicesOf(data, size, size).map((chunk) => [
        ...chunk,
        ...Array(size - chunk.length).fill(filler),
      ]),
    random: args(items, whole(1), anyItem),
    bad: [...BAD_SIZES, Infinity, 1_000_001].map((size) => [input([1]), size, 0]),
    cases: [
      {
        title: "pads with the filler as it is",
        args: [input([1]), 3, "ab"],
        gives: [[1, "ab", "ab"]],
      },
      { title: "takes a million slots", args: [input([]), 1_000_000, 0], gives: [] },
    ],
  },
  {
    name: "single.chunkwiseOverlap",
    shape: "lazy",
    sample: [input([1, 2, 3, 4]), 3, 1],
    model: (data, size, overlap, keepsTail = true) =>
      slicesOf(data, size, size - overlap).filter(
        (chunk, at) => chunk.length === size || (keepsTail && (at === 0 || chunk.length > overlap)),
      ),
    random: args(items, whole(1, 3), whole(0, 3), fc.boolean()).map(
      ([data, step, overlap, keepsTail]) => [data, step + overlap, overlap, keepsTail],
    ),
    bad: [
      ...BAD_SIZES.map((size) => [input([1]), size, 0]),
      ...[-1, 0.5, 2, 3, undefined].map((overlap) => [input([1]), 2, overlap]),
      [input([1]), 2, 1, "no"],
    ],
    cases: [
      {
        title: "gives no tail without a new item",
        args: [input([1, 2, 3]), 3, 2],
        gives: [[1, 2, 3]],
      },
      { title: "gives a first chunk within the overlap", args: [input([1]), 3, 2], gives: [[1]] },
    ],
  },
  {
    name: "single.windows",
    shape: "lazy",
    sample: [input([1, 2, 3, 4]), 2],
    model: (data, size, step = 1) =>
      slicesOf(data, size, step).filter((each) => each.length === size),
    random: args(items, whole(1), whole(1, 4)),
    bad: BAD_SIZES.flatMap((bad) => [
      [input([1]), bad],
      [input([1]), 1, bad],
    ]),
    cases: [
      {
        title: "reads a gap only when asked for more",
        args: [input([1, 2, 3, 4, 5]), 1, 3],
        take: 2,
        gives: [[1], [4]],
        reads: [4],
      },
      { title: "does not allocate by size", args: [input([1]), 2 ** 40], gives: [] },
    ],
  },
  {
    name: "single.pairwise",
    shape: "lazy",
    sample: [input([1, 2, 3])],
    model: (data) => data.slice(1).map((item, at) => [data[at], item]),
    random: args(items),
    cases: [
      {
        title: "gives a pair at once",
        args: [input([1, 2, 3])],
        take: 1,
        gives: [[1, 2]],
        reads: [2],
      },
    ],
  },
  {
    name: "single.chunkwiseByWeight",
    shape: "lazy",
    sample: [input([1, 2, 3]), 2, () => 1],
    model: (data, maxWeight, weigh) =>
      cutWhere(
        data,
        (chunk, item) => [...chunk, item].reduce((sum, each) => sum + weigh(each), 0) > maxWeight,
      ),
    random: args(numbers, whole(), Math.abs),
    bad: [-1, NaN, "2", undefined].map((maxWeight) => [input([1]), maxWeight, () => 1]),
    cases: [
      {
        title: "gives a heavy item alone and at once",
        args: [input([1, 9, 0]), 3, (n) => n],
        take: 2,
        gives: [[1], [9]],
        reads: [2],
      },
      {
        title: "adds weightless items to a full chunk",
        args: [input([3, 0, 1]), 3, (n) => n],
        gives: [[3, 0], [1]],
      },
      {
        title: "refuses a bad weight",
        args: [input([1]), 3, () => NaN],
        throws: InvalidArgumentError,
      },
    ],
  },
  {
    name: "single.splitAt",
    shape: "lazy",
    sample: [input([1, 0, 2]), (item) => item === 0],
    odd: [input([undefined, null, 0, NaN, ""]), (item) => item === 0],
    model(data, isSeparator) {
      const cuts = [-1, ...data.flatMap((item, at) => (isSeparator(item) ? [at] : []))];
      return cuts.map((cut, at) => data.slice(cut + 1, cuts[at + 1]));
    },
    random: args(numbers, predicate),
    cases: [
      {
        title: "keeps empty parts",
        args: [input(",a,"), (char) => char === ","],
        gives: [[], ["a"], []],
      },
      { title: "gives one part for no items", args: [input([]), Boolean], gives: [[]] },
      {
        title: "gives a part at its separator",
        args: [input([0, 1, 2]), Boolean],
        take: 1,
        gives: [[0]],
        reads: [2],
      },
    ],
  },
  {
    name: "single.splitWhen",
    shape: "lazy",
    sample: [input([1, 2, 1]), (previous, next) => next < previous],
    odd: [input([undefined, null, NaN, ""]), (previous) => previous === undefined],
    model: (data, isBoundary) => cutWhere(data, (part, item) => isBoundary(part.at(-1), item)),
    random: args(numbers, (previous, next) => next < previous),
    cases: [
      {
        title: "reads one item past a part",
        args: [input([1, 2, 0, 5]), (previous, next) => next < previous],
        take: 1,
        gives: [[1, 2]],
        reads: [3],
      },
    ],
  },
  {
    name: "single.between",
    shape: "lazy",
    sample: [input("a(b)()"), (item) => item === "(", (item) => item === ")"],
    odd: [
      input(["(", undefined, null, NaN, "", ")"]),
      (item) => item === "(",
      (item) => item === ")",
    ],
    model(data, isStart, isEnd) {
      const stretches = [];
      for (let at = 0; at < data.length; at++) {
        if (!isStart(data[at])) continue;
        const rest = data.slice(at + 1);
        const length = rest.findIndex((item) => isEnd(item));
        if (length < 0) throw new LengthError();
        stretches.push(rest.slice(0, length));
        at += length + 1;
      }
      return stretches;
    },
    random: args(inputOf(whole(0, 3)), (n) => n === 0, predicate),
    cases: [
      {
        title: "takes one marker as both",
        args: [input("'a'b'c"), (char) => char === "'", (char) => char === "'"],
        gives: [["a"]],
        throws: /^single\.between(Async)?: data ended before an end marker$/,
      },
      {
        title: "does not nest, or read past an end",
        args: [input("(()x"), (char) => char === "(", (char) => char === ")"],
        take: 1,
        gives: [["("]],
        reads: [3],
      },
    ],
  },
];
