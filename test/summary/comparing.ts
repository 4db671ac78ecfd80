import fc from "fast-check";
import { several } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

const areSame = (a, b) => a.length === b.length && a.every((item, at) => [item].includes(b[at]));
const allAgree =
  (agree) =>
  (...inputs) =>
    inputs.every((each) => agree(inputs[0], each));

/** Inputs that are often copies or rearrangements of one another. */
const list = fc.array(fc.constantFrom(1, 2, NaN, undefined), { maxLength: 4 });
const alike = list.chain((items) => {
  const shuffled = fc.shuffledSubarray(items, { minLength: items.length });
  return several(fc.oneof(fc.constant(items), shuffled, list).map(input));
});

const comparison = (name, agree, cases): Operation => ({
  name: `summary.${name}`,
  shape: "terminal",
  method: `${name}With`,
  sample: [input([1, 2]), input([1, 2]), input([1, 2])],
  model: allAgree(agree),
  random: alike,
  cases: [
    ...cases,
    { title: "is true for no inputs", args: [], gives: true },
    { title: "does not read one input alone", args: [input([1])], gives: true, reads: [0] },
    {
      title: "stops at an input that is shorter",
      args: [input([1, 2]), input([1]), input([1, 2])],
      gives: false,
      reads: [2, 2, 1],
    },
    {
      title: "stops at an input that is longer",
      args: [input([1]), input([1, undefined, 3]), input([1])],
      gives: false,
      reads: [2, 2, 1],
    },
  ],
});

export const comparing: Operation[] = [
  comparison("same", areSame, [
    { title: "compares as a Set does", args: [input([NaN, 0]), input([NaN, -0])], gives: true },
    {
      title: "stops at the first mismatch within a row",
      args: [input("abc"), input("axc"), input("abc")],
      gives: false,
      reads: [2, 2, 1],
    },
  ]),
  comparison("sameCount", (a, b) => a.length === b.length, [
    { title: "ignores the items", args: [input("ab"), input("cd")], gives: true, reads: [3, 3] },
  ]),
  comparison("arePermutations", (a, b) => areSame(a.toSorted(), b.toSorted()), [
    { title: "ignores the order", args: [input("aab"), input("aba"), input("baa")], gives: true },
    {
      title: "knows at the first end that the counts differ",
      args: [input("aab"), input("aab"), input("abb")],
      gives: false,
      reads: [4, 3, 3],
    },
  ]),
];
