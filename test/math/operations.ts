import fc from "fast-check";
import { args, inputOf, smallNumber } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import {
  BIG,
  bigint,
  greatestOf,
  leastOf,
  meanOf,
  numeric,
  numerics,
  productOf,
  read,
  sumOf,
  zeroFor,
} from "./numbers.js";

/** Folds every prefix anew. */
const overPrefixes = (fold) => (data, initial) => {
  const all = initial === undefined ? data : [initial, ...data];
  return all.map((_, at) => fold(all.slice(0, at + 1)));
};

const running = (name, model, cases): Operation => ({
  name: `math.${name}`,
  shape: "lazy",
  sample: [input([1, 2, 3])],
  model,
  random: fc.oneof(args(numerics), args(inputOf(numeric), numeric), args(inputOf(bigint), bigint)),
  bad: ["many", {}, [], Symbol()].map((initial) => [input([1]), initial]),
  cases: [
    { title: "gives nothing for no items", args: [input([])], gives: [] },
    {
      title: "gives an initial 0 before it reads",
      args: [input([1]), 0],
      take: 1,
      gives: [0],
      reads: [0],
    },
    { title: "reads initial as a number", args: [input([]), "2"], gives: [2] },
    ...cases,
  ],
});

const differenceOf = (all) => all.map(read).reduce((a, b) => a - b);

const step = smallNumber.filter((n) => n !== 0);

export const operations: Operation[] = [
  running("runningTotal", overPrefixes(sumOf), [
    {
      title: "reads one item for each total",
      args: [input("123")],
      take: 2,
      gives: [1, 3],
      reads: [2],
    },
    {
      title: "keeps bigints exact after a whole initial",
      args: [input([BIG, 1n]), 0],
      gives: [0, BIG, BIG + 1n],
    },
  ]),
  running(
    "runningDifference",
    (data, initial) =>
      overPrefixes(differenceOf)(data, initial === undefined ? zeroFor(data) : initial).slice(
        initial === undefined ? 1 : 0,
      ),
    [
      { title: "subtracts the first item too", args: [input([0, 1, 2])], gives: [0, -1, -3] },
      { title: "keeps bigints exact", args: [input([BIG, 1n])], gives: [-BIG, -BIG - 1n] },
    ],
  ),
  running("runningProduct", overPrefixes(productOf), [
    { title: "multiplies from initial", args: [input([2, 3]), 5], gives: [5, 10, 30] },
  ]),
  running("runningAverage", overPrefixes(meanOf), [
    { title: "stays between the items", args: [input([0.1, 0.1, 0.1])], gives: [0.1, 0.1, 0.1] },
    { title: "counts initial as an item", args: [input([2, 4]), 0], gives: [0, 1, 2] },
  ]),
  running("runningMin", overPrefixes(leastOf), [
    { title: "compares strings as numbers", args: [input(["10", "9"])], gives: [10, 9] },
    { title: "puts -0 below 0", args: [input([0, -0])], gives: [0, -0] },
    {
      title: "mixes bigints and numbers",
      args: [input([2n, 1.5, 1n, NaN, 0n])],
      gives: [2n, 1.5, 1n, NaN, NaN],
    },
  ]),
  running("runningMax", overPrefixes(greatestOf), [
    { title: "puts 0 above -0", args: [input([-0, 0])], gives: [-0, 0] },
    {
      title: "mixes bigints and numbers",
      args: [input([1n, 1.5, 2n, NaN, 3n])],
      gives: [1n, 1.5, 2n, NaN, NaN],
    },
  ]),
  {
    name: "math.range",
    shape: "lazy",
    method: "ofRange",
    sample: [0, 5],
    model(start, stop, by) {
      const all = [];
      for (let n = start; by > 0 ? n < stop : n > stop; n += by) all.push(n);
      return all;
    },
    random: fc
      .tuple(
        args(smallNumber, smallNumber, step),
        fc.constantFrom(
          (n) => n,
          (n) => n / 4,
          BigInt,
        ),
      )
      .map(([all, convert]) => all.map(convert)),
    bad: [
      [],
      ["3"],
      [NaN],
      [Infinity, 0],
      [null, 3],
      [0, null],
      [0, 3, 0],
      [0, 3, null],
      [0, 3, NaN],
      [0, 3, Infinity],
      [0, 3, 1n],
      [0n, 3n, 0n],
      [0n, 3n, 1],
    ],
    cases: [
      { title: "starts at 0 without a stop", args: [3], gives: [0, 1, 2] },
      { title: "does so with a step too", args: [5, undefined, 2], gives: [0, 2, 4] },
      { title: "does so for bigints", args: [2n], gives: [0n, 1n] },
      { title: "counts down", args: [3, 0, -1], gives: [3, 2, 1] },
      { title: "is empty when stop is behind", args: [-3], gives: [] },
      {
        title: "does not drift",
        args: [0, 1, 0.1],
        gives: Array.from({ length: 10 }, (_, at) => at * 0.1),
      },
      { title: "leaves out stop, less rounding", args: [0, 0.9, 0.3], gives: [0, 0.3, 0.6] },
      { title: "does so downwards", args: [0.9, 0, -0.3], gives: [0.9, 0.9 - 0.3, 0.9 - 0.6] },
      { title: "does so for a rounded stop", args: [0.1 * 3 * 10], gives: [0, 1, 2] },
      {
        title: "includes a round number that stop is just past",
        args: [0, 2 + 2 * Number.EPSILON, 0.5],
        gives: [0, 0.5, 1, 1.5, 2],
      },
      {
        title: "does so downwards, and at 0",
        args: [0.5, -Number.EPSILON / 2, -0.25],
        gives: [0.5, 0.25, 0],
      },
      {
        title: "leaves out a stop that the step was derived from",
        args: [0, 1, 1 / 49],
        gives: Array.from({ length: 49 }, (_, at) => at * (1 / 49)),
      },
      {
        title: "keeps an item that is really short of stop",
        args: [0, 0.5000000001, 0.5],
        gives: [0, 0.5],
      },
      {
        title: "is exact for large integers",
        args: [2 ** 53 - 18, 2 ** 53 - 1, 16],
        gives: [2 ** 53 - 18, 2 ** 53 - 2],
      },
      { title: "takes an infinite stop", args: [Infinity], take: 2, gives: [0, 1] },
      {
        title: "takes one for bigints",
        args: [BIG, -Infinity, -1n],
        take: 2,
        gives: [BIG, BIG - 1n],
      },
    ],
  },
];
