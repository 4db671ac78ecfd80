import { anyItem, args, inputOf, several, whole } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import { models } from "./models.js";
import { BAD_LENGTHS, few, oddFew, rows, upTo } from "./rows.js";

export const products: Operation[] = [
  {
    name: "combinatorics.cartesianProduct",
    shape: "lazy",
    method: "cartesianProductWith",
    sample: [input([1, 2]), input([3, 4]), input([5, 6])],
    odd: [oddFew, oddFew],
    model: models.cartesianProduct,
    random: several(inputOf(anyItem, 3)),
    cases: [
      {
        title: "turns the last input fastest, and reads each once",
        args: [input("ab"), input("xyz")],
        gives: rows("ax ay az bx by bz"),
        reads: [3, 4],
      },
      {
        title: "reads one item of each input for the first row",
        args: Array(4).fill(input(upTo(100))),
        take: 1,
        gives: [[0, 0, 0, 0]],
        reads: [1, 1, 1, 1],
      },
      {
        title: "reads on only as rows need it",
        args: [input("abc"), input("xy")],
        take: 3,
        gives: rows("ax ay bx"),
        reads: [2, 3],
      },
      {
        title: "ends at an empty input",
        args: [input("abc"), input(""), input("xy")],
        gives: [],
        reads: [1, 1, 0],
      },
      { title: "wraps the items of one input", args: [input("ab")], gives: rows("a b") },
      { title: "gives no rows for no inputs", args: [], gives: [] },
    ],
  },
  {
    name: "combinatorics.cartesianPower",
    shape: "lazy",
    sample: [input([1, 2]), 2],
    model: models.cartesianPower,
    random: args(few, whole(0, 3)),
    bad: [...BAD_LENGTHS, undefined, Infinity, 1_000_001].map((length) => [input([1]), length]),
    cases: [
      { title: "repeats items", args: [input("ab"), 2], gives: rows("aa ab ba bb") },
      { title: "reads nothing for length 0", args: [input("a"), 0], gives: [[]], reads: [0] },
      { title: "gives nothing for no items", args: [input(""), 2], gives: [] },
    ],
  },
];
