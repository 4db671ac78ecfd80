import fc from "fast-check";
import { collect } from "../../src/index.js";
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
      if (comparator) return data.toSorted(comparator);
      const gaps = data.filter((item) => item === null || item === undefined).sort();
      const numbers = data.filter((item) => typeof item === "number");
      const texts = data.filter((item) => typeof item === "string").sort();
      return [
        ...numbers.filter((n) => !isNaN(n)).sort(byValue),
        ...texts,
        ...numbers.filter(isNaN),
        ...gaps,
      ];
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
      {
        title: "orders tuples by their members",
        args: [
          input([
            [10, "a"],
            [9, "b"],
          ]),
        ],
        gives: [
          [9, "b"],
          [10, "a"],
        ],
      },
      {
        title: "puts gaps last, and is not swayed by them",
        args: [input([100, null, 20, 3])],
        gives: [3, 20, 100, null],
      },
      { title: "puts gaps after any text", args: [input([null, "z", 1])], gives: [1, "z", null] },
      {
        title: "refuses a comparator that answers yes or no",
        args: [input([3, 1, 2]), sync((a, b) => a > b)],
        throws: /comparator\(\) must be a number, got false/,
      },
      {
        title: "refuses a key in place of a comparator",
        args: [input([3, 1, 2]), sync((n) => n)],
        throws: /comparator must be a function of two items/,
      },
      {
        title: "takes a bigint from a comparator",
        args: [input([3n, 1n]), sync(byValue)],
        gives: [1n, 3n],
      },
      {
        title: "takes a comparator with a default",
        args: [input([3, 1]), sync((a, b = 0) => a - b)],
        gives: [1, 3],
      },
      { title: "puts words after numbers", args: [input([9, "a", 10])], gives: [9, 10, "a"] },
      {
        title: "reads numerals beside numbers",
        args: [input(["10", 1, "9"])],
        gives: [1, "9", "10"],
      },
      { title: "leaves text alone as text", args: [input(["9", "10"])], gives: ["10", "9"] },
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
    bad: [
      "name",
      null,
      {},
      { by: Number, descending: 1 },
      { by: Number, compare: 1 },
      { by: Number, missing: "never" },
      { by: Number, compare: async () => 0 },
    ].map((bad) => [input([1]), Number, bad]),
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
        title: "orders versions",
        args: [input(["1.10.0", "1.9.2"]), (text) => text.split(".").map(Number)],
        gives: ["1.9.2", "1.10.0"],
      },
      ...[
        [{ descending: true }, [null, NaN, 10, 9]],
        [{ descending: true, missing: "last" }, [10, 9, NaN, null]],
        [{ missing: "first" }, [NaN, null, 9, 10]],
        [{ missing: "last", compare: (a, b) => b.toFixed() - a.toFixed() }, [10, 9, NaN, null]],
      ].map(([options, gives]) => ({
        title: `places gaps and NaN under ${Object.keys(options)} (${options.missing})`,
        args: [input([9, NaN, null, 10]), { by: (n) => n, ...options }],
        gives,
      })),
      {
        title: "refuses a compare that answers yes or no",
        args: [input([3, 1]), { by: Number, compare: (a, b) => a > b }],
        throws: /keys\[0\].compare\(\) must be a number/,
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
    name: "single.aggregateBy",
    shape: "lazy",
    sample: [input([1, 2, 1]), (item) => item, sync(collect.array())],
    model: (data, keyOf, collector) =>
      [...new Set(data.map((item) => keyOf(item)))].map((each) => [
        each,
        collect.run(
          data.filter((item) => isSame(keyOf(item), each)),
          collector,
        ),
      ]),
    random: args(
      numbers,
      key,
      fc.constantFrom(collect.array(), collect.sum(), collect.first()).map(sync),
    ),
    bad: [undefined, sync(collect.count), {}].map((collector) => [input([1]), String, collector]),
    cases: [
      {
        title: "reads the whole input first, and keeps the order in which keys came",
        args: [input([3, 2, 1, NaN]), (n) => n % 2, sync(collect.count())],
        take: 2,
        gives: [
          [1, 2],
          [0, 1],
        ],
        reads: [5],
      },
      {
        title: "takes an array as one key",
        args: [input([1]), (n) => [n, -n], sync(collect.count())],
        gives: [[[1, -1], 1]],
      },
      {
        title: "has no groups for no items",
        args: [input([]), String, sync(collect.count())],
        gives: [],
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
