import fc from "fast-check";
import { anyItem, args, inputOf, several, smallNumber } from "../harness/arbitraries.js";
import { inTurns } from "./turns.js";
import { input, ODD_ITEMS, sync, type Operation } from "../harness/operation.js";

const bySize = (a, b) => Math.abs(a) - Math.abs(b);
const sortedBySize = fc
  .array(smallNumber, { maxLength: 6 })
  .map((numbers) => input(numbers.toSorted(bySize)));

export const sequencing: Operation[] = [
  {
    name: "multi.chain",
    shape: "lazy",
    method: "chainWith",
    sample: [input([1, 2]), input([3]), input([4, 5])],
    model: (...inputs) => inputs.flat(),
    random: several(),
    cases: [
      {
        title: "gives one input after another",
        args: [input("ab"), input(""), input("c")],
        gives: ["a", "b", "c"],
      },
      {
        title: "does not read an input before its turn",
        args: [input([1]), input([2, 3]), input([4])],
        take: 2,
        gives: [1, 2],
        reads: [2, 1, 0],
      },
      { title: "gives nothing for no inputs", args: [], gives: [] },
    ],
  },
  {
    name: "multi.chainAll",
    shape: "lazy",
    method: null,
    sample: [input([[1, 2], [], [3]])],
    odd: [input([ODD_ITEMS, "", ODD_ITEMS])],
    model: (sources) => sources.flatMap((source) => [...source]),
    random: args(inputOf(fc.array(anyItem, { maxLength: 3 }))),
    cases: [
      {
        title: "takes sources of any kind, one level deep",
        args: [input(["ab", new Set([Object.freeze([1])]), { c: 2 }])],
        gives: ["a", "b", [1], ["c", 2]],
      },
      {
        title: "asks for a source only when it is due",
        args: [input([[], [1, 2], [3]])],
        take: 2,
        gives: [1, 2],
        reads: [2],
      },
      {
        title: "refuses an item that is not a source when it is reached",
        args: [input([[1], undefined, [2]])],
        gives: [1],
        throws: /^multi\.chainAll(Async)?: sources\[1\] must be/,
        reads: [2],
      },
    ],
  },
  {
    name: "multi.roundRobin",
    shape: "lazy",
    method: "roundRobinWith",
    sample: [input([1, 2, 3]), input([4]), input([5, 6])],
    model: (...inputs) => inTurns(inputs).map(({ item }) => item),
    random: several(),
    cases: [
      {
        title: "goes on without the inputs that have ended",
        args: [input("abc"), input("d"), input("ef")],
        gives: [..."adebfc"],
        reads: [4, 2, 3],
      },
      {
        title: "reads one item for one item",
        args: [input("ab"), input("cd")],
        take: 3,
        gives: [..."acb"],
        reads: [2, 1],
      },
      { title: "gives nothing for no inputs", args: [], gives: [] },
    ],
  },
  {
    name: "multi.mergeSortedBy",
    shape: "lazy",
    method: "mergeSortedByWith",
    sample: [[input([1, 4, 7]), input([2]), input([3, 5])], (item) => Math.abs(item)],
    odd: [[input(ODD_ITEMS), input(ODD_ITEMS)], () => 0],
    model: (inputs, key) =>
      inputs
        .flat()
        .map((item) => [item])
        .sort(([a], [b]) => key(a) - key(b))
        .map(([item]) => item),
    random: args(several(sortedBySize), (item) => Math.abs(item)),
    bad: [
      [42, Number],
      ["ab", Number],
      [[input([1])], null],
    ],
    cases: [
      {
        title: "puts equal keys in the order of their inputs",
        args: [[input([-1, 2]), input([1, -2])], Math.abs],
        gives: [-1, 1, 2, -2],
      },
      {
        title: "replaces an item only when the next is asked for",
        args: [[input([1, 2, 5]), input([3, 4])], Number],
        take: 2,
        gives: [1, 2],
        reads: [2, 1],
      },
    ],
  },
  {
    name: "multi.mergeSorted",
    shape: "lazy",
    method: "mergeSortedWith",
    sample: [[input([1, 4, 7]), input([2]), input([3, 5])], sync(bySize)],
    odd: [[input(ODD_ITEMS), input(ODD_ITEMS)], sync(() => 0)],
    model: (inputs, comparator) =>
      // `sort` alone would put `undefined` last without asking.
      inputs
        .flat()
        .map((item) => [item])
        .sort(([a], [b]) => comparator(a, b))
        .map(([item]) => item),
    random: args(several(sortedBySize), sync(bySize)),
    bad: [[42], ["ab"], [[input([1])], null]],
    cases: [
      {
        title: "orders numbers by value",
        args: [[input([1, 10, NaN]), input([]), input([2, 9])]],
        gives: [1, 2, 9, 10, NaN],
      },
      { title: "orders strings as text", args: [[input("ac"), input("Bb")]], gives: [..."Babc"] },
      {
        title: "puts equal items in the order of their inputs",
        args: [[input([-1, 2, 2]), input([1, -2])], sync(bySize)],
        gives: [-1, 1, 2, 2, -2],
      },
      {
        title: "replaces an item only when the next is asked for",
        args: [[input([1, 2, 5]), input([3, 4])]],
        take: 2,
        gives: [1, 2],
        reads: [2, 1],
      },
      {
        title: "passes on the comparator's error",
        args: [[input([1]), input([2])], sync(() => JSON.parse("{"))],
        throws: /JSON/,
      },
      { title: "gives nothing for no inputs", args: [[]], gives: [] },
    ],
  },
];
