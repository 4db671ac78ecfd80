import fc from "fast-check";
import { slices } from "../core/values/cpython.json";
import {
  anyItem,
  args,
  inputOf,
  items,
  numbers,
  predicate,
  whole,
} from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";
import { cutWhere } from "./models.js";

const pair = (item, index) => [item, index];
const isOdd = (_, index) => index % 2;
const isZero = (item) => item === 0;
const bound = fc.oneof(whole(0, 10), fc.constantFrom(undefined, null, Infinity));
const text = inputOf(fc.string({ unit: fc.constantFrom("a", "b", "\r", "\n"), maxLength: 3 }));

export const indexing: Operation[] = [
  {
    name: "single.mapIndexed",
    shape: "lazy",
    sample: [input([1, 2, 3]), pair],
    model: (data) => [...data.entries()].map((entry) => entry.reverse()),
    random: args(items, pair),
    cases: [
      {
        title: "passes the item and its index alone",
        args: [input("a"), (...all) => all],
        gives: [["a", 0]],
      },
    ],
  },
  {
    name: "single.filterIndexed",
    shape: "lazy",
    sample: [input([1, 2, 3]), isOdd],
    model: (data, keeps) => data.filter(keeps),
    random: args(items, isOdd),
    cases: [
      { title: "counts the items that it drops", args: [input("abcd"), isOdd], gives: ["b", "d"] },
    ],
  },
  {
    name: "single.findIndices",
    shape: "lazy",
    sample: [input([1, 0, 0]), isZero],
    model: (data, matches) => [...data.keys()].filter((at) => matches(data[at])),
    random: args(numbers, predicate),
    cases: [
      {
        title: "reads no further than a match",
        args: [input([1, 0, 0]), isZero],
        take: 1,
        gives: [1],
        reads: [2],
      },
    ],
  },
  {
    name: "single.islice",
    shape: "lazy",
    sample: [input([1, 2, 3]), 1, 3],
    model(data, ...bounds) {
      const [start, stop, step] = bounds.length === 1 ? [0, ...bounds] : bounds;
      return data.slice(start, stop ?? Infinity).filter((_, at) => at % (step ?? 1) === 0);
    },
    random: fc.oneof(
      args(items, bound),
      args(items, whole(), bound),
      args(items, whole(), bound, whole(1, 4)),
    ),
    bad: [[], [-1], [1.5], ["2"], [-1, 2], [Infinity, 2], [0, NaN], [0, 2, 0]].map((bounds) => [
      input([1]),
      ...bounds,
    ]),
    cases: [
      ...slices.map(({ bounds, letters }) => ({
        title: `takes ${JSON.stringify(bounds)} as CPython does`,
        args: [input("abcdefgh"), ...bounds],
        gives: [...letters],
      })),
      {
        title: "reads nothing past its last item",
        args: [input("abcdef"), 0, 6, 3],
        gives: ["a", "d"],
        reads: [4],
      },
      {
        title: "reads nothing for an empty stretch",
        args: [input("abc"), 2, 1],
        gives: [],
        reads: [0],
      },
    ],
  },
  {
    name: "single.splitBefore",
    shape: "lazy",
    sample: [input([1, 0, 2]), isZero],
    model: (data, matches) => cutWhere(data, (_, item) => matches(item)),
    random: args(numbers, predicate),
    cases: [
      { title: "gives no empty part", args: [input([0, 0, 1]), isZero], gives: [[0], [0, 1]] },
    ],
  },
  {
    name: "single.splitAfter",
    shape: "lazy",
    sample: [input([1, 0, 2]), isZero],
    model: (data, matches) => cutWhere(data, (part) => matches(part.at(-1))),
    random: args(numbers, predicate),
    cases: [
      {
        title: "gives a part out at its match",
        args: [input([1, 0, 2]), isZero],
        take: 1,
        gives: [[1, 0]],
        reads: [2],
      },
    ],
  },
  {
    name: "single.tupleWindows",
    shape: "lazy",
    sample: [input([1, 2, 3]), 2],
    model: (data, size) =>
      data.map((_, at) => data.slice(at, at + size)).filter(({ length }) => length === size),
    random: args(items, whole(1, 4)),
    bad: [0, 1.5, undefined].map((size) => [input([1]), size]),
    cases: [
      {
        title: "slides by one",
        args: [input("abc"), 2],
        gives: [
          ["a", "b"],
          ["b", "c"],
        ],
      },
    ],
  },
  {
    name: "single.markEnds",
    shape: "lazy",
    sample: [input([1, 2, 3])],
    model: (data) =>
      data.map((item, at) => ({ item, isFirst: at === 0, isLast: at === data.length - 1 })),
    random: args(items),
    cases: [
      {
        title: "reads one item ahead",
        args: [input("abc")],
        take: 1,
        gives: [{ item: "a", isFirst: true, isLast: false }],
        reads: [2],
      },
    ],
  },
  {
    name: "single.padEnd",
    shape: "lazy",
    sample: [input([1, 2]), 4, 0],
    model: (data, length, filler) => [
      ...data,
      ...Array(Math.max(0, length - data.length)).fill(filler),
    ],
    random: args(items, whole(0, 12), anyItem),
    bad: [-1, 1.5, undefined].map((length) => [input([1]), length, 0]),
    cases: [
      { title: "pads without end", args: [input([1]), Infinity, 0], take: 3, gives: [1, 0, 0] },
    ],
  },
  {
    name: "single.lines",
    shape: "lazy",
    sample: [input(["a\nb", "c\n", "d"])],
    odd: [input(["", "__proto__\n", "", "\0"])],
    model(chunks, { separator = /\r\n|\r|\n/ } = {}) {
      const parts = chunks.join("").split(separator);
      return parts.at(-1) === "" ? parts.slice(0, -1) : parts;
    },
    random: args(
      text,
      fc.constantFrom(
        undefined,
        ...["\n", "ab", "aa", "aab", "\r\n"].map((separator) => ({ separator })),
      ),
    ),
    bad: [
      null,
      "utf8",
      { separator: "" },
      { separator: /,/ },
      { maxLength: -1 },
      { encoding: "klingon" },
      { encoding: 8 },
    ].map((options) => [input(["a"]), options]),
    cases: [
      {
        title: "gives a line out at its ending",
        args: [input(["one\r", "\ntwo"])],
        take: 1,
        gives: ["one"],
        reads: [1],
      },
      {
        title: "refuses a chunk of another kind",
        args: [input(["a\n", 98])],
        gives: ["a"],
        throws: /chunk must be text or bytes, got 98/,
      },
      {
        title: "takes a line of maxLength, beside the start of a separator",
        args: [input(["ab<", ">cd"]), { maxLength: 2, separator: "<>" }],
        gives: ["ab", "cd"],
      },
      {
        title: "refuses a longer line at once",
        args: [input(["ab\ncd", "e", "f"]), { maxLength: 2 }],
        gives: ["ab"],
        throws: /line 2 is longer than maxLength/,
        reads: [2],
      },
      {
        title: "refuses one that has its ending too",
        args: [input(["abc\n"]), { maxLength: 2 }],
        throws: /line 1 is longer/,
      },
    ],
  },
];
