import fc from "fast-check";
import { anyItem, args, inputOf, several, whole } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import { models } from "./models.js";
import { BAD_LENGTHS, few, oddFew, rows, upTo } from "./rows.js";

const rank = fc.oneof(whole(0, 3), whole(0, 12).map(BigInt));
const BAD_RANKS = [-1, -1n, 0.5, NaN, Infinity, 2 ** 53, "1", undefined];
const badLengthsAndRanks = [
  ...BAD_LENGTHS.map((length) => [input([1]), length, 0]),
  ...BAD_RANKS.map((rank) => [input([1]), 1, rank]),
];
const badCounts = BAD_LENGTHS.flatMap((bad) => [
  [bad, 1],
  [3, bad],
]);

const edges = [
  { title: "gives nothing far past the end", args: [input("ab"), 1, 10n ** 400n], gives: [] },
  { title: "does not allocate by length", args: [input("ab"), 2 ** 40, 0], gives: [] },
  { title: "reads nothing for length 0", args: [input("a"), 0, 0], gives: [[]], reads: [0] },
];

export const ranks: Operation[] = [
  {
    name: "combinatorics.combinationsFrom",
    shape: "lazy",
    method: null,
    sample: [input([1, 2, 3]), 2, 1],
    model: models.combinationsFrom,
    random: args(few, whole(0, 4), rank),
    bad: badLengthsAndRanks,
    cases: [
      { title: "starts at the rank", args: [input("abcd"), 2, 3], gives: rows("bc bd cd") },
      {
        title: "jumps to the last of very many",
        args: [input(upTo(100)), 50, 100891344545564193334812497255n],
        gives: [upTo(100).slice(50)],
      },
      ...edges,
    ],
  },
  {
    name: "combinatorics.permutationsFrom",
    shape: "lazy",
    method: null,
    sample: [input([1, 2, 3]), 2, 1],
    model: models.permutationsFrom,
    random: args(few, fc.option(whole(0, 4), { nil: undefined }), rank),
    bad: badLengthsAndRanks,
    cases: [
      { title: "starts at the rank", args: [input("abc"), 2, 3], gives: rows("bc ca cb") },
      {
        title: "jumps to the last of very many",
        args: [input(upTo(25)), undefined, 15511210043330985983999999n],
        gives: [upTo(25).reverse()],
      },
      ...edges,
    ],
  },
  {
    name: "combinatorics.cartesianProductFrom",
    shape: "lazy",
    method: null,
    sample: [[input([1, 2]), input([3, 4])], 1],
    odd: [[oddFew, oddFew], 1],
    model: models.cartesianProductFrom,
    random: args(several(inputOf(anyItem, 3)), rank),
    bad: [[input([1]), 0], ...BAD_RANKS.map((rank) => [[input([1])], rank])],
    cases: [
      {
        title: "starts at the rank",
        args: [[input("ab"), input("xyz")], 2],
        gives: rows("az bx by bz"),
        reads: [3, 4],
      },
      {
        title: "jumps far",
        args: [Array(20).fill(input("0123456789")), 12345678901234567899n],
        take: 2,
        gives: rows("12345678901234567899 12345678901234567900"),
      },
      {
        title: "ends at an empty input",
        args: [[input("a"), input(""), input("x")], 1],
        gives: [],
        reads: [2, 1, 0],
      },
      { title: "gives nothing past the end", args: [[input("ab")], 2], gives: [] },
      { title: "gives no rows for no inputs", args: [[], 0], gives: [] },
    ],
  },
  {
    name: "combinatorics.countCombinations",
    shape: "plain",
    method: null,
    twin: false,
    sample: [5, 2],
    bad: [...badCounts, [Infinity, 1], [3]],
    cases: [
      { title: "is exact", args: [100, 50], gives: 100891344545564193334812497256n },
      {
        title: "counts what is left out if that is less",
        args: [1e15, 1e15 - 1],
        gives: 10n ** 15n,
      },
      { title: "is 0 for a length beyond n", args: [2, Infinity], gives: 0n },
    ],
  },
  {
    name: "combinatorics.countPermutations",
    shape: "plain",
    method: null,
    twin: false,
    sample: [5, 2],
    bad: [...badCounts, [Infinity, 1], []],
    cases: [
      { title: "is the factorial by default", args: [25], gives: 15511210043330985984000000n },
      { title: "is exact for a large n", args: [2 ** 60, 2], gives: 2n ** 120n - 2n ** 60n },
      { title: "is 0 for a length beyond n", args: [2, Infinity], gives: 0n },
    ],
  },
];
