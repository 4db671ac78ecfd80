import fc from "fast-check";
import { sums } from "../core/values/cpython.json";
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
import { input, type Operation } from "../harness/operation.js";
import { BIG, greatestOf, leastOf, meanOf, numerics, productOf, sumOf } from "../math/numbers.js";

/** One more than numbers can tell from 2^53. */
const LONG = "9007199254740993";

const nest = (...all) => all;

const arithmetic = (name, model, cases): Operation => ({
  name: `reduce.${name}`,
  shape: "terminal",
  sample: [input([1, 2, 3])],
  model,
  random: args(numerics),
  cases,
});

export const folds: Operation[] = [
  {
    name: "reduce.toValue",
    shape: "terminal",
    sample: [input([1, 2, 3]), nest],
    model: (data, reducer, ...initial) =>
      data.length + initial.length > 0
        ? data.reduce((a, b) => reducer(a, b), ...initial)
        : undefined,
    random: fc.oneof(args(items, nest), args(items, nest, anyItem)),
    cases: [
      { title: "starts from the first item", args: [input([1, 2, 3]), nest], gives: [[1, 2], 3] },
      { title: "starts from initial", args: [input([1]), nest, 0], gives: [0, 1] },
      {
        title: "takes undefined as initial",
        args: [input([1]), nest, undefined],
        gives: [undefined, 1],
      },
      { title: "gives initial for no items", args: [input([]), nest, 7], gives: 7 },
      { title: "gives undefined for neither", args: [input([]), nest], gives: undefined },
    ],
  },
  arithmetic("toSum", sumOf, [
    { title: "gives 0 for no items", args: [input([])], gives: 0 },
    { title: "reads items as numbers", args: [input(["1", "2.5", true, null])], gives: 4.5 },
    { title: "keeps bigints exact", args: [input([BIG, 1n])], gives: BIG + 1n },
    {
      title: "stays exact beside whole numbers",
      args: [input([1, BIG, null, "2"])],
      gives: BIG + 3n,
    },
    ...[
      [0n, LONG],
      [LONG, 0n],
      [LONG, "1", -1, 0n],
      [` ${LONG}.0`, 0n],
    ].map((data) => ({
      title: `keeps every digit of text in ${data}`,
      args: [input(data)],
      gives: BigInt(LONG),
    })),
    { title: "gives a number for long text alone", args: [input([LONG])], gives: 2 ** 53 },
    { title: "gives a number after a fraction", args: [input([0.5, 1n])], gives: 1.5 },
    { title: "gives a number before one", args: [input([1n, 0.5])], gives: 1.5 },
    { title: "gives NaN for a bigint and NaN", args: [input([1n, NaN, 1n])], gives: NaN },
  ]),
  {
    name: "reduce.toSumPrecise",
    shape: "terminal",
    sample: [input([1, 2, 3])],
    odd: [input([0, NaN])],
    model: (data) =>
      data.includes(NaN) ? NaN : Number(data.reduce((sum, n) => sum + BigInt(n), 0n)),
    random: args(
      inputOf(fc.tuple(smallNumber, whole(0, 1000)).map(([n, power]) => n * 2 ** power)),
    ),
    cases: [
      { title: "gives 0 for no items", args: [input([])], gives: 0 },
      ...sums.map(({ numbers, fsum }) => ({
        title: `gives ${fsum}, as CPython does`,
        args: [input(numbers)],
        gives: fsum,
      })),
      {
        title: "does not overflow on the way",
        args: [input([1e308, 1e308, 0.5, -1e308, -1e308])],
        gives: 0.5,
      },
      {
        title: "overflows on a total that is too large",
        args: [input([-1e308, -1e308])],
        gives: -Infinity,
      },
      {
        title: "gives NaN for both infinities",
        args: [input([Infinity, 1, -Infinity])],
        gives: NaN,
      },
      ...[null, "1", 1n].map((item) => ({
        title: `refuses an item of type ${typeof item}`,
        args: [input([1, item])],
        throws: /item must be a number/,
      })),
    ],
  },
  arithmetic("toProduct", (data) => (data.length > 0 ? productOf(data) : undefined), [
    { title: "gives undefined for no items", args: [input([])], gives: undefined },
    { title: "reads a lone item as a number", args: [input(["2"])], gives: 2 },
    { title: "keeps bigints exact", args: [input([BIG + 1n, 3])], gives: 3n * BIG + 3n },
    { title: "keeps every digit of text", args: [input([LONG, 2, 1n])], gives: 2n * BigInt(LONG) },
    { title: "gives a number with a fraction", args: [input([3n, 0.5])], gives: 1.5 },
  ]),
  arithmetic("toAverage", (data) => (data.length > 0 ? meanOf(data) : undefined), [
    { title: "gives undefined for no items", args: [input([])], gives: undefined },
    { title: "stays between the items", args: [input([0.1, 0.1, 0.1])], gives: 0.1 },
    { title: "does not overflow", args: [input([2 ** 1023, 2 ** 1023, 0, 0])], gives: 2 ** 1022 },
    {
      title: "does not overflow on bigints",
      args: [input([2n ** 1023n, 2n ** 1023n])],
      gives: 2 ** 1023,
    },
    {
      title: "goes with an infinite item",
      args: [input([1e308, 1e308, -Infinity])],
      gives: -Infinity,
    },
    { title: "adds bigints before it rounds", args: [input([BIG + 1n, -BIG])], gives: 0.5 },
  ]),
  arithmetic("toRange", (data) => (data.length > 0 ? greatestOf(data) - leastOf(data) : 0), [
    { title: "gives 0 for no items", args: [input([])], gives: 0 },
    { title: "compares strings as numbers", args: [input(["10", "9", "100"])], gives: 91 },
    { title: "keeps bigints exact", args: [input([BIG + 1n, BIG])], gives: 1n },
    {
      title: "keeps every digit of text",
      args: [input([0, `-${LONG}`, 1n])],
      gives: BigInt(LONG) + 1n,
    },
    { title: "gives NaN for any NaN", args: [input([1n, NaN, 3n])], gives: NaN },
  ]),
  {
    name: "reduce.toCount",
    shape: "terminal",
    sample: [input([1, 2, 3])],
    model: (data) => data.length,
    random: args(items),
    cases: [
      { title: "counts code points", args: [input("a😀")], gives: 2 },
      { title: "counts entries", args: [input(Object.entries({ a: 1, b: 2 }))], gives: 2 },
    ],
  },
  {
    name: "reduce.forEach",
    shape: "terminal",
    sample: [input([1, 2, 3]), nest],
    model: () => undefined,
    random: args(items, nest),
    cases: [
      {
        title: "reads on whatever the callback returns",
        args: [input([1, 2]), () => false],
        gives: undefined,
        reads: [3],
      },
    ],
  },
  {
    name: "reduce.toJoined",
    shape: "terminal",
    sample: [input([1, 2, 3])],
    model: (data, separator) => data.join(separator),
    random: args(items, fc.constantFrom(undefined, "", ", ")),
    bad: [1, null].map((separator) => [input([1]), separator]),
    cases: [
      {
        title: "leaves null and undefined empty",
        args: [input([null, 1, undefined])],
        gives: ",1,",
      },
      { title: "joins nested arrays by commas", args: [input([[1, 2], 3n]), "-"], gives: "1,2-3" },
      {
        title: "prefers toString to valueOf",
        args: [input([{ toString: () => "text", valueOf: () => 1 }])],
        gives: "text",
      },
    ],
  },
  {
    name: "reduce.toFrequencies",
    shape: "terminal",
    sample: [input([1, 2, 1]), (item) => item],
    model(data, keyOf = (item) => item) {
      const keys = data.map((item) => keyOf(item));
      return new Map(keys.map((each) => [each, keys.filter((k) => Object.is(k, each)).length]));
    },
    random: fc.oneof(args(items), args(numbers, key)),
    cases: [
      {
        title: "counts NaN as one key",
        args: [input([NaN, 1, NaN])],
        gives: new Map([
          [NaN, 2],
          [1, 1],
        ]),
      },
    ],
  },
];
