import fc from "fast-check";
import { LengthError } from "../../src/index.js";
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

const isEven = (n) => n % 2 === 0;

/** Modelled by the array method of the same name. */
const search = (name, { gives, reads, otherwise }): Operation => ({
  name: `reduce.${name}`,
  shape: "terminal",
  sample: [input([1, 2, 3]), (item) => item === 2 || item === ""],
  model: (data, matches) => data[name]((item) => matches(item)),
  random: args(numbers, predicate),
  cases: [
    {
      title: "reads as far as it must",
      args: [input([1, 4, 6, 7]), isEven],
      gives,
      reads: [reads],
    },
    { title: "says when nothing matches", args: [input([1, 3]), isEven], gives: otherwise },
    {
      title: "passes the item alone",
      args: [input([1]), (...all) => all.length !== 1],
      gives: otherwise,
    },
  ],
});

function at(data, index) {
  if (index < 0 || index >= data.length) throw new LengthError();
  return data[index];
}

const position = (name, model, cases, rest: unknown[] = []): Operation => ({
  name: `reduce.${name}`,
  shape: "terminal",
  sample: [input([1, 2, 3]), ...rest],
  model,
  random: args(items),
  cases: [
    {
      title: "names itself when there are no items",
      args: [input([]), ...rest],
      throws: new RegExp(`^reduce.${name}(Async)?: data must have .+, got 0$`),
    },
    ...cases,
  ],
});

export const searches: Operation[] = [
  search("find", { gives: 4, reads: 2, otherwise: undefined }),
  search("findIndex", { gives: 1, reads: 2, otherwise: -1 }),
  search("findLast", { gives: 6, reads: 5, otherwise: undefined }),
  search("findLastIndex", { gives: 2, reads: 5, otherwise: -1 }),
  position("toFirst", (data) => at(data, 0), [
    { title: "reads one item", args: [input("ab")], gives: "a", reads: [1] },
  ]),
  position("toLast", (data) => at(data, data.length - 1), [
    { title: "gives a last undefined", args: [input([1, undefined])], gives: undefined },
  ]),
  position("toFirstAndLast", (data) => [at(data, 0), data.at(-1)], [
    { title: "gives a lone item twice", args: [input("a")], gives: ["a", "a"] },
  ]),
  {
    ...position(
      "toNth",
      at,
      [
        { title: "reads as far as index", args: [input("abc"), 1], gives: "b", reads: [2] },
        {
          title: "says how many it found",
          args: [input("ab"), 2],
          throws: /at least 3 items, got 2$/,
        },
      ],
      [1],
    ),
    random: args(items, whole()),
    bad: [-1, 1.5, NaN, Infinity, "1", 1n, Symbol(), undefined].map((index) => [input([1]), index]),
  },
  {
    ...position("toOnly", (data) => at(data, data.length === 1 ? 0 : -1), [
      { title: "reads on to be sure", args: [input("a")], gives: "a", reads: [2] },
      {
        title: "stops at a second item",
        args: [input("abc")],
        throws: /exactly 1 item, got more$/,
        reads: [2],
      },
    ]),
    sample: [input([1])],
    random: fc.tuple(inputOf(anyItem, 3)),
    odd: [input([undefined])],
  },
];
