import fc from "fast-check";
import { args, inputOf, key, smallNumber, whole } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

const same = (item) => item;
const length = (word) => word.length;
const keys = inputOf(fc.oneof({ arbitrary: smallNumber, weight: 6 }, fc.constant(NaN)), 14);
const compareBy = fc.option(key, { nil: undefined });

/** A full stable sort: `NaN` keys first, then numbers, blank text, `null` and `undefined`. */
function ranked(data, sign, keyOf = same) {
  const tierOf = (item) =>
    Number.isNaN(keyOf(item)) ? -2 : ["", null, undefined].indexOf(keyOf(item));
  return data.toSorted((a, b) => tierOf(a) - tierOf(b) || sign * (keyOf(a) - keyOf(b)));
}

const odd = input([undefined, null, "", 0, NaN]);
const notANumberFor = (letters) => (letter) => (letters.includes(letter) ? NaN : 0);

const extreme = (name, sign, cases): Operation => ({
  name: `reduce.${name}`,
  shape: "terminal",
  sample: [input([2, 1, 3]), same],
  model: (data, keyOf) => ranked(data, sign, keyOf)[0],
  random: args(keys, compareBy),
  odd: [odd],
  cases: [
    { title: "gives undefined for no items", args: [input([])], gives: undefined },
    { title: "lets the first of equals win", args: [input("abc"), length], gives: "a" },
    { title: "lets the first NaN win", args: [input("abcd"), notANumberFor("bc")], gives: "b" },
    {
      title: "takes an invalid date as NaN",
      args: [input([1, NaN, 2]), (n) => new Date(n)],
      gives: NaN,
    },
    { title: "lets undefined lose", args: [input([undefined, 1, undefined])], gives: 1 },
    { title: "lets gaps and words lose", args: [input([null, "n/a", "", 1, " ", null])], gives: 1 },
    { title: "takes a word over a gap", args: [input([null, "n/a"])], gives: "n/a" },
    { title: "takes a gap if there is nothing else", args: [input([null])], gives: null },
    ...cases,
  ],
});

const shortlist = (name, sign, cases): Operation => ({
  name: `reduce.${name}`,
  shape: "terminal",
  sample: [input([2, 1, 3]), 2, same],
  model: (data, count, keyOf) => ranked(data, sign, keyOf).slice(0, count),
  random: args(keys, whole(), compareBy),
  odd: [odd, 9],
  bad: [-1, 1.5, NaN, "2", undefined].map((count) => [input([1]), count]),
  cases: [
    { title: "keeps equals in order", args: [input("abcd"), 3, length], gives: ["a", "b", "c"] },
    { title: "reads nothing for 0", args: [input([1]), 0], gives: [], reads: [0] },
    { title: "does not allocate by count", args: [input([1]), 2 ** 40], gives: [1] },
    ...cases,
  ],
});

export const rankings: Operation[] = [
  extreme("toMin", 1, [
    { title: "compares strings as text", args: [input(["9", "10"])], gives: "10" },
    { title: "compares bigints with numbers", args: [input([2, 1n, 1.5])], gives: 1n },
  ]),
  extreme("toMax", -1, [
    { title: "gives the item, not its key", args: [input(["a", "bb"]), length], gives: "bb" },
    { title: "lets null lose", args: [input([-1, null, -2])], gives: -1 },
    {
      title: "compares tuples by their members",
      args: [
        input([
          [2, 5],
          [10, 1],
        ]),
      ],
      gives: [10, 1],
    },
    { title: "lets a gap lose inside a tuple", args: [input([[null], [1], ["n/a"]])], gives: [1] },
  ]),
  {
    name: "reduce.toMinMax",
    shape: "terminal",
    sample: [input([2, 1, 3]), same],
    model: (data, keyOf) => [1, -1].map((sign) => ranked(data, sign, keyOf)[0]),
    random: args(keys, compareBy),
    odd: [odd],
    cases: [
      { title: "gives two gaps for no items", args: [input([])], gives: [undefined, undefined] },
      { title: "lets the first of equals win", args: [input("abc"), length], gives: ["a", "a"] },
    ],
  },
  shortlist("toSmallest", 1, [
    { title: "sorts all for Infinity", args: [input([10, 1, 9]), Infinity], gives: [1, 9, 10] },
  ]),
  shortlist("toLargest", -1, [
    { title: "sorts all for Infinity", args: [input([10, 1, 9]), Infinity], gives: [10, 9, 1] },
    {
      title: "puts a word after the numbers",
      args: [input([5, "n/a", 7, 1, 9]), 2],
      gives: [9, 7],
    },
    { title: "ranks a numeral among numbers", args: [input([5, "10", 7]), 2], gives: ["10", 7] },
  ]),
];
