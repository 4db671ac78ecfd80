import { args, items, numbers, predicate, whole } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

export const operations: Operation[] = [
  {
    name: "single.map",
    shape: "lazy",
    sample: [input([1, 2, 3]), (item) => item],
    model: (data, mapper) => data.map((item) => mapper(item)),
    random: args(items, (item) => [item]),
    cases: [
      { title: "maps each item", args: [input([1, 2]), (n) => n * 10], gives: [10, 20] },
      { title: "passes the item alone", args: [input("a"), (...all) => all], gives: [["a"]] },
    ],
  },
  {
    name: "single.filter",
    shape: "lazy",
    sample: [input([1, 2, 3]), (item) => item !== 2],
    model: (data, matches) => data.filter((item) => matches(item)),
    random: args(numbers, predicate),
    cases: [
      {
        title: "reads only as far as the next match",
        args: [input([1, 2, 3, 4]), (n) => n % 2 === 0],
        take: 1,
        gives: [2],
        reads: [2],
      },
    ],
  },
  {
    name: "single.limit",
    shape: "lazy",
    sample: [input([1, 2, 3, 4]), 3],
    model: (data, count) => data.slice(0, count),
    random: args(items, whole()),
    bad: [-1, 1.5, NaN, "2", undefined].map((count) => [input([1]), count]),
    cases: [
      { title: "reads no more than count", args: [input([1, 2, 3]), 2], gives: [1, 2], reads: [2] },
      { title: "reads nothing for 0", args: [input([1]), 0], gives: [], reads: [0] },
      { title: "takes Infinity", args: [input("ab"), Infinity], gives: ["a", "b"] },
    ],
  },
  {
    name: "single.chunkwise",
    shape: "lazy",
    sample: [input([1, 2, 3, 4, 5]), 2],
    model: (data, size) =>
      data.flatMap((_, at) => (at % size === 0 ? [data.slice(at, at + size)] : [])),
    random: args(items, whole(1)),
    bad: [0, -1, 1.5, NaN].map((size) => [input([1]), size]),
    cases: [
      { title: "ends with a short chunk", args: [input([1, 2, 3]), 2], gives: [[1, 2], [3]] },
      {
        title: "gives a full chunk at once",
        args: [input([1, 2, 3]), 2],
        take: 1,
        gives: [[1, 2]],
        reads: [2],
      },
      { title: "does not allocate by size", args: [input([1]), 2 ** 40], gives: [[1]] },
    ],
  },
];
