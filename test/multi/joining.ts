import fc from "fast-check";
import { args, key, numbers } from "../harness/arbitraries.js";
import { input, ODD_ITEMS, type Operation } from "../harness/operation.js";

const itself = (item) => item;
const length = (word) => word.length;

/** A nested loop, in which `toRows` makes the rows for a left item and its matches. */
const join = (name, toRows, cases): Operation => ({
  name: `multi.${name}`,
  shape: "lazy",
  method: `${name}With`,
  sample: [input([1, 2, 3, 1]), input([3, 1, 1, 4]), itself, itself],
  model: (left, right, leftKey, rightKey) =>
    left.flatMap((item) =>
      toRows(
        item,
        right.filter((other) => [leftKey(item)].includes(rightKey(other))),
      ),
    ),
  random: args(numbers, numbers, key, key),
  cases,
});

const words = [input([2, 3, 1, 2]), input(["ab", "c", "de"]), itself, length];
const emptyRight = [input([1]), input([]), itself, itself];

const half = (n) => Math.floor(n / 2);
const rising = numbers.map(({ items }) => input(items.toSorted((a, b) => a - b)));

const mergeJoin: Operation = {
  name: "multi.mergeJoin",
  shape: "lazy",
  method: "mergeJoinWith",
  sample: [input([1, 2, 2, 4]), input([2, 3, 4, 5]), itself, itself],
  odd: [input(ODD_ITEMS), input(ODD_ITEMS.slice(2)), () => 0, () => 0],
  model(left, right, leftKey, rightKey) {
    const keys = new Set([...left.map(leftKey), ...right.map(rightKey)]);
    return [...keys]
      .sort((a, b) => a - b)
      .flatMap((each) => {
        const lefts = left.filter((item) => leftKey(item) === each);
        const rights = right.filter((item) => rightKey(item) === each);
        const count = Math.max(lefts.length, rights.length);
        return Array.from({ length: count }, (_, at) => [lefts[at], rights[at]]);
      });
  },
  random: args(rising, rising, fc.constantFrom(itself, half), fc.constantFrom(itself, half)),
  cases: [
    {
      title: "pairs repeated keys one to one",
      args: [input([1, 2, 2, 2]), input(["ab", "cd", "efg"]), itself, length],
      gives: [
        [1, undefined],
        [2, "ab"],
        [2, "cd"],
        [2, undefined],
        [undefined, "efg"],
      ],
    },
    {
      title: "holds one item of each input",
      args: [input([1, 2, 3]), input([2, 3]), itself, itself],
      take: 2,
      gives: [
        [1, undefined],
        [2, 2],
      ],
      reads: [2, 1],
    },
    {
      title: "names left if it is out of order",
      args: [input([1, 3, 2]), input([1, 4]), itself, itself],
      gives: [
        [1, 1],
        [3, undefined],
      ],
      throws: /^multi\.mergeJoin(Async)?: left must be in ascending order of leftKey\(\), got 2$/,
    },
    {
      title: "names right if it is out of order, even after left has ended",
      args: [input([]), input([2, 1]), itself, itself],
      gives: [[undefined, 2]],
      throws: /^multi\.mergeJoin(Async)?: right must be in ascending order/,
    },
  ],
};

export const joining: Operation[] = [
  mergeJoin,
  join("innerJoin", (item, matches) => matches.map((match) => [item, match]), [
    {
      title: "holds right and streams left",
      args: words,
      take: 3,
      gives: [
        [2, "ab"],
        [2, "de"],
        [1, "c"],
      ],
      reads: [3, 4],
    },
    { title: "does not read left when right is empty", args: emptyRight, gives: [], reads: [0, 1] },
    {
      title: "tells keys apart as a Map does",
      args: [input([1, 0]), input(["1", -0]), itself, itself],
      gives: [[0, -0]],
    },
  ]),
  join(
    "leftJoin",
    (item, matches) => (matches.length > 0 ? matches : [undefined]).map((match) => [item, match]),
    [
      {
        title: "holds right and streams left",
        args: words,
        take: 3,
        gives: [
          [2, "ab"],
          [2, "de"],
          [3, undefined],
        ],
        reads: [2, 4],
      },
      { title: "keeps left when right is empty", args: emptyRight, gives: [[1, undefined]] },
    ],
  ),
  {
    ...join("fullJoin", undefined, [
      {
        title: "ends with the right items that nothing matched, in their order",
        args: [input([3, 0]), input(["ab", "c", "def", "gh"]), itself, length],
        gives: [
          [3, "def"],
          [0, undefined],
          [undefined, "ab"],
          [undefined, "c"],
          [undefined, "gh"],
        ],
      },
      {
        title: "holds right and streams left",
        args: words,
        take: 1,
        gives: [[2, "ab"]],
        reads: [1, 4],
      },
    ]),
    model(left, right, leftKey, rightKey) {
      const match = (item, other) => [leftKey(item)].includes(rightKey(other));
      const rowsOf = (item) =>
        right.filter((other) => match(item, other)).map((other) => [item, other]);
      return [
        ...left.flatMap((item) => (rowsOf(item).length > 0 ? rowsOf(item) : [[item, undefined]])),
        ...right
          .filter((other) => !left.some((item) => match(item, other)))
          .map((other) => [undefined, other]),
      ];
    },
  },
  join("groupJoin", (item, matches) => [[item, matches]], [
    {
      title: "gives each left item an array of its own",
      args: words,
      gives: [
        [2, ["ab", "de"]],
        [3, []],
        [1, ["c"]],
        [2, ["ab", "de"]],
      ],
    },
    {
      title: "holds right and streams left",
      args: words,
      take: 1,
      gives: [[2, ["ab", "de"]]],
      reads: [1, 4],
    },
    { title: "keeps left when right is empty", args: emptyRight, gives: [[1, []]] },
  ]),
];
