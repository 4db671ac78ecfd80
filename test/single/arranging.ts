import fc from "fast-check";
import { args, items, key, numbers } from "../harness/arbitraries.js";
import { input, sync, type Operation } from "../harness/operation.js";
import { cutWhere } from "./models.js";

const isSame = (a, b) => [a].includes(b);
const byValue = (a, b) => a - b;
const sortKey = fc.oneof(key, fc.record({ by: key, descending: fc.boolean() }));

export const arranging: Operation[] = [
  {
    name: "single.reverse",
    shape: "lazy",
    sample: [input([1, 2, 3])],
    model: (data) => data.toReversed(),
    random: args(items),
    cases: [{ title: "gives the last first", args: [input("ab")], gives: ["b", "a"] }],
  },
  {
    name: "single.sort",
    shape: "lazy",
    sample: [input([3, 1, 2]), sync(byValue)],
    odd: [input([undefined, null, NaN, "", 0])],
    model(data, comparator) {
      if (comparator || data.some((item) => typeof item !== "number"))
        return data.toSorted(comparator);
      return [...data.filter((n) => !isNaN(n)).sort(byValue), ...data.filter(isNaN)];
    },
    random: fc.oneof(
      args(items),
      args(numbers),
      args(
        numbers,
        key.map((by) => sync((a, b) => by(a) - by(b))),
      ),
    ),
    cases: [
      {
        title: "orders numbers by value, NaN last",
        args: [input([10, NaN, 9, 1])],
        gives: [1, 9, 10, NaN],
      },
      {
        title: "orders bigints and dates by value",
        args: [input([10n, new Date(9), 8])],
        gives: [8, new Date(9), 10n],
      },
      { title: "orders a mixture as text", args: [input([9, "a", 10])], gives: [10, 9, "a"] },
    ],
  },
  {
    name: "single.sortBy",
    shape: "lazy",
    sample: [input([3, 1, 2]), (item) => (item ? 1 : 0)],
    model: (data, ...keys) =>
      keys.reduceRight((sorted, each) => {
        const { by = each, descending } = each;
        const compare = ([a], [b]) => (descending ? by(b) - by(a) : by(a) - by(b));
        // Boxed, since arrays sort `undefined` last whatever its key.
        return sorted
          .map((item) => [item])
          .sort(compare)
          .flat();
      }, data),
    random: args(numbers, fc.array(sortKey, { maxLength: 3 })).map(([data, keys]) => [
      data,
      ...keys,
    ]),
    bad: ["name", null, {}, { by: Number, descending: 1 }, { by: Number, compare: 1 }].map(
      (bad) => [input([1]), Number, bad],
    ),
    cases: [
      {
        title: "orders keys as sort does",
        args: [input(["10", "x", "9"]), Number],
        gives: ["9", "10", "x"],
      },
      {
        title: "turns the whole order around",
        args: [input(["9", "x", "10"]), { by: Number, descending: true }],
        gives: ["x", "10", "9"],
      },
      {
        title: "compares keys with compare",
        args: [input([100, 9, 20]), { by: String, compare: (a, b) => a.length - b.length }],
        gives: [9, 20, 100],
      },
    ],
  },
  {
    name: "single.groupConsecutive",
    shape: "lazy",
    sample: [input([1, 1, 2]), (item) => item],
    model: (data, keyOf = (item) => item) =>
      cutWhere(data, ([first], item) => !isSame(keyOf(first), keyOf(item))).map((run) => [
        keyOf(run[0]),
        run,
      ]),
    random: fc.oneof(args(items), args(numbers, key)),
    cases: [
      {
        title: "takes NaN as equal to itself, and reads one item past a run",
        args: [input([NaN, NaN, 1, 2])],
        take: 1,
        gives: [[NaN, [NaN, NaN]]],
        reads: [3],
      },
    ],
  },
  {
    name: "single.groupBy",
    shape: "lazy",
    sample: [input([1, 2, 1]), (item) => item, (item) => `#${item}`],
    model(data, groupKey, itemKey) {
      const keysOf = (item) => [groupKey(item)].flat();
      return [...new Set(data.flatMap(keysOf))].map((each) => {
        const members = data.filter((item) => keysOf(item).includes(each));
        return [
          each,
          itemKey ? Object.fromEntries(members.map((item) => [itemKey(item), item])) : members,
        ];
      });
    },
    random: fc.oneof(
      args(items, (item) => item),
      args(numbers, key, key),
      args(numbers, (n) => [n & 1, n & 3]),
    ),
    cases: [
      { title: "takes a string as one key", args: [input([1]), () => "ab"], gives: [["ab", [1]]] },
      {
        title: "files an item once under each member",
        args: [input([1, 2]), (n) => [n, "all", n].values()],
        gives: [
          [1, [1]],
          ["all", [1, 2]],
          [2, [2]],
        ],
      },
      { title: "drops an item without keys", args: [input([1]), () => new Set()], gives: [] },
      {
        title: "keeps an item named __proto__",
        args: [input([1]), () => "__proto__", () => "__proto__"],
        gives: [["__proto__", { ["__proto__"]: 1 }]],
      },
    ],
  },
];
