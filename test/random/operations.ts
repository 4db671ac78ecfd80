import fc from "fast-check";
import { seeded } from "../../src/random/seeded.js";
import { args, items, smallNumber, whole } from "../harness/arbitraries.js";
import { ENDLESS, fresh, input, sync, type Case, type Operation } from "../harness/operation.js";

const seed = (value) => fresh(() => seeded(value));
const anyRng = fc.integer().map(seed);
const repetitions = fc.option(whole(), { nil: undefined });
const lowest = sync(() => 0);
const highest = sync(() => 1 - 2 ** -53);
const BAD_COUNTS = [-1, 1.5, NaN, "2", null];
const SAFE = Number.MAX_SAFE_INTEGER;

const drawn = (draw, length = ENDLESS) => Array.from({ length }, () => draw());

const refusesBadDraws = (...before): Case[] =>
  [1, -0.1, NaN, "0.5", Promise.resolve(0.5)].map((result) => ({
    title: `refuses ${result} as a draw`,
    args: [...before, sync(() => result)],
    throws: /^random\.\w+: rng\(\) must be a number in \[0, 1\), got /,
  }));

/** Swaps each item in turn with the one at the place that `partnerOf` names. */
function swapEach(data, partnerOf) {
  for (const at of data.keys()) {
    const partner = partnerOf(at);
    [data[at], data[partner]] = [data[partner], data[at]];
  }
  return data;
}

export const booleans: Operation = {
  name: "random.booleans",
  shape: "lazy",
  method: "ofBooleans",
  sample: [3, lowest],
  model: (count, rng) => drawn(() => rng() < 0.5, count),
  random: args(repetitions, anyRng),
  bad: BAD_COUNTS.map((count) => [count]),
  cases: [
    { title: "is repeatable", args: [3, seed(1)], gives: [false, false, true] },
    { title: "is false from 0.5 up", args: [1, sync(() => 0.5)], gives: [false] },
    { title: "gives nothing for 0", args: [0], gives: [] },
    ...refusesBadDraws(1),
  ],
};

export const operations: Operation[] = [
  booleans,
  {
    name: "random.percentage",
    shape: "lazy",
    method: "ofPercentage",
    sample: [3, lowest],
    model: (count, rng) => drawn(rng, count),
    random: args(repetitions, anyRng),
    bad: BAD_COUNTS.map((count) => [count]),
    cases: [{ title: "takes Infinity", args: [Infinity, lowest], take: 2, gives: [0, 0] }],
  },
  {
    name: "random.integers",
    shape: "lazy",
    method: "ofIntegers",
    sample: [1, 6, 3, lowest],
    model: (min, max, count, rng) => drawn(() => min + Math.floor(rng() * (max - min + 1)), count),
    random: args(smallNumber, whole(6, 1000), repetitions, anyRng),
    bad: [
      ...[0.5, NaN, 2 ** 53, -Infinity, "1", 1n, undefined].flatMap((end) => [
        [end, SAFE],
        [-SAFE, end],
      ]),
      ...BAD_COUNTS.map((count) => [1, 6, count]),
      [2, 1],
    ],
    cases: [
      { title: "is repeatable", args: [1, 6, 10, seed(1)], gives: [5, 5, 2, 4, 2, 5, 5, 4, 2, 3] },
      {
        title: "is repeatable on a wide range",
        args: [-SAFE, SAFE, 3, seed(1)],
        gives: [3444778627568251, 2560571187740274, 3502294862223414],
      },
      { title: "takes a range of one", args: [-4, -4, 2], gives: [-4, -4] },
      { title: "reaches max", args: [1, 6, 1, highest], gives: [6] },
      { title: "reaches the lowest safe integer", args: [-SAFE, SAFE, 1, lowest], gives: [-SAFE] },
      { title: "reaches the highest safe integer", args: [-SAFE, SAFE, 1, highest], gives: [SAFE] },
    ],
  },
  {
    name: "random.shuffle",
    shape: "lazy",
    sample: [input([1, 2, 3]), highest],
    model: (data, rng) => swapEach(data, (at) => at + Math.floor(rng() * (data.length - at))),
    random: args(items, anyRng),
    cases: [
      { title: "is repeatable", args: [input("abcdefgh"), seed(1)], gives: [..."fadgbhec"] },
      { title: "needs no rng", args: [input("aa")], gives: ["a", "a"] },
      ...refusesBadDraws(input("ab")),
    ],
  },
  {
    name: "random.sample",
    shape: "terminal",
    sample: [input([1, 2, 3]), 2, seed(1)],
    model: (data, count, rng) =>
      swapEach(data, (at) => Math.floor(rng() * (at + 1))).slice(0, count),
    random: args(items, whole(), anyRng),
    bad: [...BAD_COUNTS, undefined].map((count) => [input([1]), count]),
    cases: [
      {
        title: "is repeatable",
        args: [input("abcdefgh"), 3, seed(1)],
        gives: [..."ced"],
        reads: [9],
      },
      { title: "gives all if there are fewer", args: [input("aa"), 2 ** 40], gives: ["a", "a"] },
      { title: "reads nothing for 0", args: [input("a"), 0], gives: [], reads: [0] },
      ...refusesBadDraws(input("ab"), 1),
    ],
  },
  {
    name: "random.seeded",
    shape: "plain",
    method: null,
    twin: false,
    sample: [1],
    bad: [[NaN], [Infinity], ["1"], [1n], []],
    cases: [
      { title: "names a bad seed", args: [NaN], throws: "seed must be a finite number, got NaN" },
    ],
  },
];
