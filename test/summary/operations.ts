import fc from "fast-check";
import {
  anyItem,
  args,
  inputOf,
  items,
  key,
  predicate,
  smallNumber,
  whole,
} from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import { comparing } from "./comparing.js";
import { guards } from "./guards.js";

const itself = (item) => item;
const isEven = (n) => n % 2 === 0;
/** Short, so that both answers are common. */
const few = inputOf(smallNumber, 4);

const empty = (gives, ...rest) => ({
  title: `is ${gives} for no items`,
  args: [input([]), ...rest],
  gives,
});
const stops = (gives, reads, data, ...rest) => ({
  title: "stops as soon as the answer is known",
  args: [input(data), ...rest],
  gives,
  reads: [reads],
});

/** `whenFound` is the answer once an item is `decisive`: truthy or falsy. */
const matching = (name, model, { decisive, whenFound }): Operation => ({
  name: `summary.${name}`,
  shape: "terminal",
  sample: [input([1, 2, 3]), (item) => (item === 3) === decisive],
  model,
  random: args(few, predicate),
  bad: [[input([1])]],
  cases: [
    empty(!whenFound, isEven),
    stops(whenFound, 2, decisive ? ["", "a", ""] : ["a", "", "a"], itself),
  ],
});

const ordering = (name, isBefore, arrange): Operation => ({
  name: `summary.${name}`,
  shape: "terminal",
  sample: [input(arrange([1, 2, 3]))],
  model(all) {
    const data = all.filter((item) => item !== null && item !== undefined);
    // Numbers go before words.
    const kindOf = (item) => Number(typeof item === "string");
    const breaks = (item, last) =>
      kindOf(item) === kindOf(last) ? isBefore(item, last) : isBefore(kindOf(item), kindOf(last));
    return data
      .slice(1)
      .every((item, at) => ![item, data[at]].includes(NaN) && !breaks(item, data[at]));
  },
  random: args(fc.oneof(few, inputOf(anyItem, 3))),
  cases: [
    empty(true),
    stops(false, 3, arrange([0, 2, 1, 3])),
    ...[
      ["equal neighbours, and numbers by value", [2, 2, 10], true],
      ["strings", "aab", true],
      ["dates", [new Date(1), new Date(1), new Date(2)], true],
      ["NaN alone", [NaN], true],
      ["a NaN neighbour", [1, NaN, 2], false],
      ["an invalid date", [new Date(1), new Date(NaN)], false],
      [
        "tuples",
        [
          [9, "b"],
          [10, "a"],
        ],
        true,
      ],
      ["a gap at the end", [1, 2, null], true],
      ["items out of order around a gap", [3, undefined, 1], false],
      ["neighbours without an order", [undefined, undefined, 1], true],
    ].map(([what, data, gives]) => ({
      title: `is ${gives} for ${what}`,
      args: [input(arrange([...data]))],
      gives,
    })),
  ],
});

export const operations: Operation[] = [
  ...comparing,
  ...guards,
  matching("allMatch", (data, test) => data.every(test), { decisive: false, whenFound: false }),
  matching("anyMatch", (data, test) => data.some(test), { decisive: true, whenFound: true }),
  matching("noneMatch", (data, test) => !data.some(test), { decisive: true, whenFound: false }),
  matching("notAllMatch", (data, test) => !data.every(test), { decisive: false, whenFound: true }),
  ordering("isSorted", (a, b) => a < b, itself),
  ordering(
    "isReversed",
    (a, b) => a > b,
    (data) => data.toReversed(),
  ),
  {
    name: "summary.exactlyN",
    shape: "terminal",
    sample: [input([1, 0, 2]), 2, itself],
    model: (data, n, test) => data.filter(test).length === n,
    random: args(few, whole(-1, 3), predicate),
    bad: [1.5, NaN, Infinity, "1", undefined].map((n) => [input([1]), n]),
    cases: [
      empty(true, 0),
      stops(false, 3, [2, 1, 4, 6], 1, isEven),
      { title: "counts truthy items by default", args: [input([1, 0, "a", null]), 2], gives: true },
      { title: "reads nothing for a negative n", args: [input([1]), -1], gives: false, reads: [0] },
    ],
  },
  {
    name: "summary.isPartitioned",
    shape: "terminal",
    sample: [input([1, 2, 0]), itself],
    model: (data, test) => data.slice(0, data.filter(test).length).every(test),
    random: args(few, predicate),
    cases: [
      empty(true),
      stops(false, 3, [2, 1, 4, 6], isEven),
      { title: "tests for truthy items by default", args: [input([1, "a", 0, null])], gives: true },
    ],
  },
  {
    name: "summary.contains",
    shape: "terminal",
    sample: [input([1, 2, NaN]), NaN],
    model: (data, value) => data.includes(value),
    random: args(items, anyItem),
    cases: [empty(false, undefined), stops(true, 2, ["0", -0, 1], 0)],
  },
  {
    name: "summary.allEqual",
    shape: "terminal",
    sample: [input([1, 1, 1]), itself],
    model: (data, keyOf) => new Set(data.map(keyOf)).size < 2,
    random: args(few, key),
    cases: [
      empty(true),
      stops(false, 3, [NaN, NaN, 1, 1]),
      { title: "compares keys", args: [input([2, 4]), isEven], gives: true },
    ],
  },
  {
    name: "summary.allUnique",
    shape: "terminal",
    sample: [input([1, 2, 3])],
    model: (data) => new Set(data).size === data.length,
    random: args(items),
    cases: [empty(true), stops(false, 3, [NaN, 1, NaN, 2])],
  },
  {
    name: "summary.isEmpty",
    shape: "terminal",
    sample: [input([1, 2])],
    model: (data) => data.length === 0,
    random: args(items),
    cases: [empty(true), stops(false, 1, [undefined, 1])],
  },
];
