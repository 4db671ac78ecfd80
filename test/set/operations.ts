import { args, inputOf, key, numbers, several, smallNumber } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import { multisets } from "./multisets.js";

const itself = (item) => item;
const parity = (n) => n % 2;
const isFirst = (data, keyOf, at) =>
  !data
    .slice(0, at)
    .map((item) => keyOf(item))
    .includes(keyOf(data[at]));
const isMember = (item, other, keyOf) => other.map((each) => keyOf(each)).includes(keyOf(item));

const keyed = {
  shape: "lazy",
  sample: [input([1, 1, 2, 1, 2, 3]), itself],
  random: args(numbers, key),
  bad: [[input([1]), null]],
} as const;

const byMembership = {
  shape: "lazy",
  sample: [input([1, 2, 3, 4]), input([2, 4, 5]), itself],
  random: args(numbers, numbers, key),
} as const;

export const operations: Operation[] = [
  ...multisets,
  {
    ...keyed,
    name: "set.distinct",
    readsMapValues: true,
    model: (data, keyOf) => data.filter((_, at) => isFirst(data, keyOf, at)),
    cases: [
      {
        title: "compares as a Set does",
        args: [input([-0, NaN, 0, "0", NaN])],
        gives: [-0, NaN, "0"],
      },
      {
        title: "reads only as far as the next new key",
        args: [input([1, 3, 2, 4]), parity],
        take: 2,
        gives: [1, 2],
        reads: [3],
      },
      {
        title: "keeps the pairs of what is not a Map",
        args: [
          input([
            ["a", 1],
            ["b", 1],
          ]),
        ],
        gives: [
          ["a", 1],
          ["b", 1],
        ],
      },
    ],
  },
  {
    ...keyed,
    name: "set.distinctConsecutive",
    model: (data, keyOf) =>
      data.filter((item, at) => at === 0 || ![keyOf(data[at - 1])].includes(keyOf(item))),
    cases: [
      {
        title: "compares neighbours only, as a Set does",
        args: [input([undefined, NaN, NaN, 0, -0, NaN])],
        gives: [undefined, NaN, 0, NaN],
      },
      {
        title: "gives the first of a run at once",
        args: [input([1, 3, 2, 4]), parity],
        take: 2,
        gives: [1, 2],
        reads: [3],
      },
    ],
  },
  {
    ...keyed,
    name: "set.duplicates",
    model: (data, keyOf) => data.filter((_, at) => !isFirst(data, keyOf, at)),
    cases: [
      { title: "gives every repeat", args: [input("abaab")], gives: [..."aab"] },
      {
        title: "reads only as far as the next repeat",
        args: [input([1, 2, 3, 4]), parity],
        take: 1,
        gives: [3],
        reads: [3],
      },
    ],
  },
  {
    ...byMembership,
    name: "set.intersectionBy",
    model: (data, other, keyOf) => data.filter((item) => isMember(item, other, keyOf)),
    cases: [
      {
        title: "holds other, streams data and keeps repeats",
        args: [input([1, 2, 1, 3]), input([5]), parity],
        take: 2,
        gives: [1, 1],
        reads: [3, 2],
      },
      {
        title: "does not read data when other is empty",
        args: [input([1]), input([]), parity],
        gives: [],
        reads: [0, 1],
      },
    ],
  },
  {
    ...byMembership,
    name: "set.differenceBy",
    model: (data, other, keyOf) => data.filter((item) => !isMember(item, other, keyOf)),
    cases: [
      {
        title: "holds other, streams data and drops every match",
        args: [input([1, 2, 1, 2, 4]), input([5]), parity],
        take: 2,
        gives: [2, 2],
        reads: [4, 2],
      },
      { title: "keeps all when other is empty", args: [input([1]), input([]), parity], gives: [1] },
    ],
  },
  {
    name: "set.cartesianProduct",
    shape: "lazy",
    method: null,
    aliasOf: "combinatorics.cartesianProduct",
    sample: [input([1, 2]), input([3, 4])],
    model: (...inputs) =>
      inputs.reduce(
        (rows, items) => rows.flatMap((row) => items.map((item) => [...row, item])),
        [[]],
      ),
    random: several(inputOf(smallNumber, 2), 1),
    cases: [
      {
        title: "gives every tuple",
        args: [input([1, 2]), input("a")],
        gives: [
          [1, "a"],
          [2, "a"],
        ],
      },
    ],
  },
];
