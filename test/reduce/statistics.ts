import fc from "fast-check";
import { byValue } from "../../src/index.js";
import { commonest, quantiles } from "../core/values/cpython.json";
import {
  anyItem,
  args,
  inputOf,
  items,
  key,
  numbers,
  smallNumber,
  whole,
} from "../harness/arbitraries.js";
import { input, sync, type Operation } from "../harness/operation.js";

const same = (item) => item;
const lengthOf = (item) => `${item}`.length;
const sumBy = (data, selector) => data.reduce((sum, item) => sum + selector(item), 0);
const many = inputOf(smallNumber, 40);
const eighths = fc.array(
  whole(0, 8).map((n) => n / 8),
  { maxLength: 16, size: "max" },
);

function quantileOf(data, fraction) {
  if (data.length === 0 || data.includes(NaN)) return data.length === 0 ? undefined : NaN;
  const sorted = data.toSorted((a, b) => a - b);
  const position = fraction * (data.length - 1);
  const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return low + (high - low) * (position % 1);
}

const refusing = (...rest) =>
  [null, undefined, "1"].map((item) => ({
    title: `refuses ${item} for a number`,
    args: [input([1, item]), ...rest],
    throws: /must be a number/,
  }));

export const statistics: Operation[] = [
  {
    name: "reduce.toSumBy",
    shape: "terminal",
    sample: [input([1, 22]), lengthOf],
    model: sumBy,
    random: args(numbers, key),
    cases: [
      ...refusing(same),
      { title: "keeps bigints exact", args: [input([2 ** 53, 1]), BigInt], gives: 2n ** 53n + 1n },
    ],
  },
  {
    name: "reduce.toAverageBy",
    shape: "terminal",
    sample: [input([1, 22]), lengthOf],
    model: (data, selector) => (data.length > 0 ? sumBy(data, selector) / data.length : undefined),
    random: args(numbers, key),
    cases: [
      ...refusing(same),
      { title: "takes bigints", args: [input([1, 2]), BigInt], gives: 1.5 },
    ],
  },
  {
    name: "reduce.toMedian",
    shape: "terminal",
    sample: [input([3, 1, 2])],
    odd: [input([0, NaN, 1])],
    model: (data) => quantileOf(data, 0.5),
    random: args(many),
    cases: [
      ...refusing(),
      ...quantiles.map(({ numbers, median }) => ({
        title: `gives ${median}, as CPython does`,
        args: [input(numbers)],
        gives: median,
      })),
      {
        title: "does not overflow",
        args: [input([2 ** 1023, 1.5 * 2 ** 1023])],
        gives: 1.25 * 2 ** 1023,
      },
      {
        title: "takes infinite items",
        args: [input([-Infinity, 1, Infinity, Infinity])],
        gives: Infinity,
      },
    ],
  },
  {
    name: "reduce.toQuantiles",
    shape: "terminal",
    sample: [input([3, 1, 2]), [0.5, 0]],
    odd: [input([0, NaN, 1]), [0, 1]],
    model: (data, fractions) => fractions.map((fraction) => quantileOf(data, fraction)),
    random: args(many, eighths),
    bad: [0.5, undefined, [50], [-0.1], [NaN], ["0.5"]].map((fractions) => [input([1]), fractions]),
    cases: [
      ...refusing([0.5]),
      {
        title: "gives a gap for each fraction of no items",
        args: [input([]), [0, 1]],
        gives: [undefined, undefined],
      },
    ],
  },
  {
    name: "reduce.toMostCommon",
    shape: "terminal",
    sample: [input([1, 2, 2]), 2, same],
    model(data, count, keyOf = same) {
      const keys = data.map((item) => keyOf(item));
      const pairs = [...new Set(keys)].map((each) => [
        each,
        keys.filter((k) => Object.is(k, each)).length,
      ]);
      return pairs.sort((a, b) => b[1] - a[1]).slice(0, count);
    },
    random: fc.oneof(args(items, whole()), args(numbers, Infinity, key)),
    bad: [-1, 1.5, undefined].map((count) => [input([1]), count]),
    cases: [
      ...commonest.map(({ text, count, pairs }) => ({
        title: `gives the ${count} of "${text}" that CPython does`,
        args: [input(text), count],
        gives: pairs,
      })),
      { title: "reads nothing for 0", args: [input([1]), 0], gives: [], reads: [0] },
      {
        title: "honours byValue",
        args: [input([[1], [2], [2]]), 1, sync(byValue())],
        gives: [[[2], 2]],
      },
    ],
  },
  ...[
    ["toFirstOr", 0, 1],
    ["toLastOr", -1, 3],
  ].map(([name, at, reads]): Operation => ({
    name: `reduce.${name}`,
    shape: "terminal",
    sample: [input([1, 2, 3]), 0],
    model: (data, fallback) => (data.length > 0 ? data.at(at) : fallback),
    random: args(inputOf(anyItem, 3), anyItem),
    cases: [
      { title: "gives the fallback for no items", args: [input([]), 7], gives: 7 },
      {
        title: "takes undefined for an item",
        args: [input([undefined, undefined]), 7],
        gives: undefined,
        reads: [reads],
      },
    ],
  })),
  {
    name: "reduce.toText",
    shape: "terminal",
    sample: [input(["a", "b"])],
    odd: [input(["", "\0", "__proto__"])],
    model: (chunks) => chunks.join(""),
    random: args(inputOf(fc.string())),
    bad: [null, { encoding: "klingon" }].map((options) => [input(["a"]), options]),
    cases: [
      {
        title: "decodes across chunks",
        args: [input([Uint8Array.of(104, 0xc3), Uint8Array.of(0xa9)])],
        gives: "hé",
      },
      {
        title: "refuses a chunk of another kind",
        args: [input(["a", null])],
        throws: /chunk must be text or bytes/,
      },
    ],
  },
];
