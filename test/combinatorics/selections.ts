import fc from "fast-check";
import { args, whole } from "../harness/arbitraries.js";
import { input, type Case, type Operation } from "../harness/operation.js";
import { models } from "./models.js";
import { BAD_LENGTHS, few, oddFew, rows, upTo } from "./rows.js";

const edges: Case[] = [
  { title: "reads nothing for length 0", args: [input("a"), 0], gives: [[]], reads: [0] },
  { title: "gives nothing for no items", args: [input(""), 1], gives: [] },
];

const edgesWithoutRepeats: Case[] = [
  ...edges,
  { title: "does not allocate by length", args: [input("ab"), 2 ** 40], gives: [] },
  { title: "gives nothing for length Infinity", args: [input("ab"), Infinity], gives: [] },
];

const withLength = (length) => [input([1]), length];

export const selections: Operation[] = [
  {
    name: "combinatorics.permutations",
    shape: "lazy",
    sample: [input([1, 2, 3]), 2],
    model: models.permutations,
    random: args(few, fc.option(whole(0, 5), { nil: undefined })),
    bad: BAD_LENGTHS.map(withLength),
    cases: [
      {
        title: "orders all by default",
        args: [input("cab")],
        gives: rows("cab cba acb abc bca bac"),
      },
      { title: "orders length items", args: [input("abc"), 2], gives: rows("ab ac ba bc ca cb") },
      { title: "tells items apart by position", args: [input("aa")], gives: rows("aa aa") },
      { title: "orders no items in one way", args: [input("")], gives: [[]] },
      ...edgesWithoutRepeats,
    ],
  },
  {
    name: "combinatorics.combinations",
    shape: "lazy",
    sample: [input([1, 2, 3]), 2],
    model: models.combinations,
    random: args(few, whole(0, 5)),
    bad: [...BAD_LENGTHS, undefined].map(withLength),
    cases: [
      { title: "keeps input order", args: [input("dabc"), 2], gives: rows("da db dc ab ac bc") },
      { title: "tells items apart by position", args: [input("aab"), 2], gives: rows("aa ab ab") },
      ...edgesWithoutRepeats,
    ],
  },
  {
    name: "combinatorics.combinationsWithReplacement",
    shape: "lazy",
    sample: [input([1, 2, 3]), 2],
    model: models.combinationsWithReplacement,
    random: args(few, whole(0, 4)),
    bad: [...BAD_LENGTHS, undefined, Infinity, 1_000_001].map(withLength),
    cases: [
      { title: "may outgrow its input", args: [input("ab"), 3], gives: rows("aaa aab abb bbb") },
      ...edges,
    ],
  },
  {
    name: "combinatorics.powerset",
    shape: "lazy",
    sample: [input([1, 2])],
    odd: [oddFew],
    model: models.powerset,
    random: args(few),
    cases: [
      { title: "goes by size", args: [input("abc")], gives: [[], ...rows("a b c ab ac bc abc")] },
      { title: "gives the empty set for no items", args: [input("")], gives: [[]] },
      { title: "starts at once on many items", args: [input(upTo(80))], take: 2, gives: [[], [0]] },
    ],
  },
  {
    name: "combinatorics.distinctPermutations",
    shape: "lazy",
    sample: [input([1, 2, 1])],
    odd: [input([undefined, NaN, null, NaN, ""])],
    model: models.distinctPermutations,
    random: args(few),
    cases: [
      {
        title: "goes in dictionary order, with the items as first seen for an alphabet",
        args: [input("baba")],
        gives: rows("bbaa baba baab abba abab aabb"),
      },
      {
        title: "does not make the repeats",
        args: [input([...Array(20).fill(0), 1])],
        gives: upTo(21).map((row) =>
          Array(21)
            .fill(0)
            .with(20 - row, 1),
        ),
      },
      { title: "takes 0 and -0 for equal", args: [input([0, -0])], gives: [[0, 0]] },
      { title: "orders no items in one way", args: [input("")], gives: [[]] },
    ],
  },
  {
    name: "combinatorics.partitions",
    shape: "lazy",
    sample: [input([1, 2, 3])],
    odd: [oddFew],
    model: models.partitions,
    random: args(few),
    cases: [
      {
        title: "moves the last item from group to group fastest",
        args: [input("abcd")],
        gives: (
          "abcd,abc d,abd c,ab cd,ab c d,acd b,ac bd,ac b d," +
          "ad bc,a bcd,a bc d,ad b c,a bd c,a b cd,a b c d"
        )
          .split(",")
          .map(rows),
      },
      {
        title: "tells items apart by position",
        args: [input("aa")],
        gives: ["aa", "a a"].map(rows),
      },
      { title: "splits no items into no groups", args: [input("")], gives: [[]] },
    ],
  },
];
