import { args, key, numbers } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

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

export const joining: Operation[] = [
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
