import { args, inputOf, smallNumber, whole } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import { products } from "./products.js";
import { selections } from "./selections.js";

const modelOf = (name) =>
  [...products, ...selections].find((each) => each.name === `combinatorics.${name}`).model;
const few = inputOf(smallNumber, 4);
const odd = input([undefined, NaN, undefined, NaN]);
const bad = [-1, 1.5, undefined].map((length) => [input([1]), length]);

export const variants: Operation[] = [
  ...[
    ["Combinations", [[1, 2]]],
    [
      "Permutations",
      [
        [1, 2],
        [2, 1],
      ],
    ],
  ].map(([plain, gives]): Operation => ({
    name: `combinatorics.tuple${plain}`,
    shape: "lazy",
    sample: [input([1, 2, 3]), 2],
    model: modelOf(plain.toLowerCase()),
    random: args(few, whole(0, 4)),
    odd: [odd, 2],
    bad,
    cases: [{ title: "gives what the plain form does", args: [input([1, 2]), 2], gives }],
  })),
  {
    name: "combinatorics.distinctCombinations",
    shape: "lazy",
    sample: [input([1, 2, 1]), 2],
    model(data, length) {
      const grouped = [...new Set(data)].flatMap((each) =>
        data.filter((item) => Object.is(item, each)),
      );
      const rows = modelOf("combinations")(grouped, length);
      return [...new Map(rows.map((row) => [row.map(String).join(), row])).values()];
    },
    random: args(inputOf(whole(0, 3), 8), whole(0, 5)),
    odd: [odd, 2],
    bad,
    cases: [
      {
        title: "takes a choice in another order for the same",
        args: [input([0, 1, 0]), 2],
        gives: [
          [0, 0],
          [0, 1],
        ],
      },
      {
        title: "does not make the repeats",
        args: [input(Array(200).fill(7)), 100],
        gives: [Array(100).fill(7)],
      },
    ],
  },
  {
    name: "combinatorics.cartesianProductKeyed",
    shape: "lazy",
    method: null,
    sample: [{ a: input([1, 2]), b: input([3, 4]) }],
    model: ({ a, b }) => a.flatMap((a) => b.map((b) => ({ a, b }))),
    random: args(few, few).map(([a, b]) => [{ a, b }]),
    bad: [[null], [[input([1])]]],
    cases: [
      {
        title: "turns the last key fastest",
        args: [{ b: input([1, 2]), a: input("xy") }],
        take: 2,
        gives: [
          { b: 1, a: "x" },
          { b: 1, a: "y" },
        ],
      },
      { title: "gives no rows for no keys", args: [{}], gives: [] },
    ],
  },
];
