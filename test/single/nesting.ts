import fc from "fast-check";
import { byValue } from "../../src/index.js";
import { anyItem, args, inputOf, key, whole } from "../harness/arbitraries.js";
import { input, ODD_ITEMS, type Operation } from "../harness/operation.js";

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, anyItem, fc.array(tie("tree"), { maxLength: 3 })),
}));

function bare(items) {
  const iterator = items.values();
  return { next: () => iterator.next() };
}

const below = (limit) => (n) => [2 * n, 2 * n + 1].filter((child) => child <= limit);

function bestFirst(waiting, children, priority) {
  if (waiting.length === 0) return [];
  const [best, ...rest] = waiting.toSorted((a, b) => priority(a) - priority(b));
  return [best, ...bestFirst([...rest, ...children(best)], children, priority)];
}

export const nesting: Operation[] = [
  {
    name: "single.flatMap",
    shape: "lazy",
    sample: [input([1, 2, 3]), (item) => [item, item]],
    model: (data, mapper) =>
      data.flatMap((item) => {
        const result = mapper(item);
        return result?.[Symbol.iterator] ? [...result] : [result];
      }),
    random: args(
      inputOf(tree),
      fc.constantFrom(
        (item) => item,
        (item) => (Array.isArray(item) ? item.values() : [item]),
      ),
    ),
    cases: [
      {
        title: "spreads iterables and iterators, and passes on the rest",
        args: [
          input([0, 1, 2, 3, 4]),
          (n) => ["ab", bare([1]), new Map([[2, 3]]), { a: 4 }, null][n],
        ],
        gives: ["a", "b", 1, [2, 3], { a: 4 }, null],
      },
      {
        title: "passes the mapper itself",
        args: [input([1]), (n, self) => (n > 1 ? "!" : self(n + 1, self))],
        gives: ["!"],
      },
      {
        title: "reads on only when a result is used up",
        args: [input([1, 2]), (n) => [n, -n]],
        take: 2,
        gives: [1, -1],
        reads: [1],
      },
    ],
  },
  {
    name: "single.flatten",
    shape: "lazy",
    sample: [input([1, [2, [3]], 4])],
    model: (data, dimensions = Infinity) => data.flat(dimensions),
    random: args(inputOf(tree), fc.option(whole(0, 3), { nil: undefined })),
    bad: [-1, 1.5, NaN, "1", null].map((dimensions) => [input([1]), dimensions]),
    readsMapValues: true,
    cases: [
      {
        title: "takes strings and records as leaves",
        args: [input([["ab", Object("cd")], { e: [1] }])],
        gives: ["ab", Object("cd"), { e: [1] }],
      },
      {
        title: "descends into any iterable, and a map's values",
        args: [input([new Set([new Uint8Array([1])]), new Map([["key", [2]]])])],
        gives: [1, 2],
      },
      {
        title: "reads no more than it needs",
        args: [input([[], [[1]], 2])],
        take: 1,
        gives: [1],
        reads: [2],
      },
    ],
  },
  {
    name: "single.walk",
    shape: "lazy",
    method: null,
    sample: [1, below(5)],
    odd: ["root", (node) => (node === "root" ? ODD_ITEMS : [])],
    model(root, children, { order = "depth", priority } = {}) {
      if (order === "best") return bestFirst([root], children, priority);
      const byDepth = (node) => [node, ...children(node).flatMap(byDepth)];
      const byBreadth = (level) =>
        level.length > 0 ? [...level, ...byBreadth(level.flatMap(children))] : [];
      return order === "depth" ? byDepth(root) : byBreadth([root]);
    },
    random: args(
      whole(1, 3),
      whole(0, 20).map(below),
      fc.oneof(
        fc.constantFrom(undefined, {}, { order: "depth" }, { order: "breadth" }),
        key.map((priority) => ({ order: "best", priority })),
      ),
    ),
    bad: [
      null,
      "breadth",
      { order: "level" },
      { key: "id" },
      { order: "best" },
      { order: "best", priority: 1 },
    ].map((options) => [1, below(1), options]),
    cases: [
      {
        title: "takes null and undefined as no children",
        args: [0, (n) => [bare([1, 2]), null, undefined][n]],
        gives: [0, 1, 2],
      },
      ...[
        ["depth", [0, 1, 3, 2]],
        ["breadth", [0, 1, 2, 3]],
      ].map(([order, gives]) => ({
        title: `goes by ${order} through a graph with cycles`,
        args: [0, (n) => [[1, 2], [3, 0], [3], [2, 1]][n], { order, key: byValue((n) => [n]) }],
        gives,
      })),
      {
        title: "goes by breadth through an endless tree",
        args: [1, below(Infinity), { order: "breadth" }],
        take: 4,
        gives: [1, 2, 3, 4],
      },
      {
        title: "goes best first in the default order, with the earliest among equals",
        args: [
          0,
          (n) => (n === 0 ? [1, 2, 3, 4, 5, 6] : null),
          { order: "best", priority: (n) => [null, null, "10", NaN, "9", 9, 2n][n] },
        ],
        gives: [0, 6, 4, 5, 2, 3, 1],
      },
      {
        title: "takes a key as seen when its node is yielded, if it goes best first",
        args: [
          "a0",
          (node) => ({ a0: ["c9", "b1"], b1: ["a2", "c2"] })[node],
          { order: "best", priority: (node) => node[1], key: (node) => node[0] },
        ],
        gives: ["a0", "b1", "c2"],
      },
      {
        title: "takes any value as a node, if it goes best first",
        args: [
          "root",
          (node) => (node === "root" ? ODD_ITEMS : []),
          { order: "best", priority: () => 0 },
        ],
        gives: ["root", ...ODD_ITEMS],
      },
      {
        title: "refuses children that are not a source",
        args: [1, () => 2],
        gives: [1],
        throws: /^single\.walk(Async)?: children\(\) must be /,
      },
    ],
  },
];
