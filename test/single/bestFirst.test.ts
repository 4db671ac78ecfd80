import fc from "fast-check";
import { byValue, single, transform } from "../../src/index.js";
import { runs, whole } from "../harness/arbitraries.js";
import { Probe } from "../harness/probe.js";
import { bothForms, fail, failure } from "./forms.js";

const graphs = fc.array(fc.record({ from: whole(0, 7), to: whole(0, 7), cost: whole(0, 9) }), {
  maxLength: 25,
  size: "max",
});

/** Bellman and Ford's way, which needs no queue. */
function distancesFromZero(edges) {
  const distances = new Map([[0, 0]]);
  for (let round = 0; round < 8; round++)
    for (const { from, to, cost } of edges)
      if (distances.get(from) + cost < (distances.get(to) ?? Infinity))
        distances.set(to, distances.get(from) + cost);
  return distances;
}

/** The arguments of Dijkstra's search, whose nodes are `[place, distance]`. */
const dijkstra = (edges, wrap = (result) => result) => [
  [0, 0],
  ([place, distance]) =>
    wrap(edges.filter(({ from }) => from === place).map(({ to, cost }) => [to, distance + cost])),
  {
    order: "best",
    priority: ([, distance]) => wrap(distance),
    key: byValue(([place]) => wrap([place])),
  },
];

test("with a key, it finds the shortest distances, nearest first, under any timing", () =>
  fc.assert(
    fc.asyncProperty(graphs, fc.scheduler(), async (edges, scheduler) => {
      const found = [...single.walk(...dijkstra(edges))];
      const expected = distancesFromZero(edges);
      expect(new Map(found)).toEqual(expected);
      expect(found.map(([, distance]) => distance)).toEqual(
        [...expected.values()].sort((a, b) => a - b),
      );
      const later = (result) => scheduler.schedule(Promise.resolve(result));
      const run = transform.toArrayAsync(single.walkAsync(...dijkstra(edges, later)));
      expect(await scheduler.waitFor(run)).toEqual(found);
    }),
    runs(150),
  ));

describe.each(bothForms)("$title", ({ isAsync, ops, toArray }) => {
  const best = { order: "best", priority: (n) => n };

  test("asks for children only when it needs a node, and for each priority once", async () => {
    const children = jest.fn((n) => [2 * n + 1, 2 * n]);
    const priority = jest.fn((n) => n);
    const nodes = ops.walk(1, children, { order: "best", priority });
    expect(priority).not.toHaveBeenCalled();
    expect(await toArray(ops.limit(nodes, 3))).toEqual([1, 2, 3]);
    expect(children.mock.calls).toEqual([[1], [2]]);
    expect(priority.mock.calls).toEqual([[1], [3], [2], [5], [4]]);
  });

  test("follows a chain of 100,000 nodes", async () => {
    const chain = ops.walk(1, (n) => (n < 100_000 ? [n + 1] : null), best);
    expect(await toArray(ops.takeLast(chain, 1))).toEqual([100_000]);
  });

  test.each(["priority", "key"])("leaves no source open when %s fails", async (name) => {
    const probe = new Probe([2, 3], isAsync);
    const options = { ...best, [name]: (n) => (n === 2 ? fail() : n) };
    await expect(toArray(ops.walk(1, () => probe.source, options))).rejects.toBe(failure);
    expect([probe.faults, probe.closes]).toEqual([[], name === "priority" ? 1 : 0]);
  });
});

test("walk names its async version when priority is async", () => {
  const options = { order: "best", priority: async (n) => n };
  expect(() => single.walk(1, () => [], options)).toThrow("single.walkAsync");
});

test("walkAsync closes the children that it is reading when it is left", async () => {
  const probe = new Probe([2, 3], true);
  let leaving;
  const nodes = single.walkAsync(1, () => probe.source, {
    order: "best",
    priority(n) {
      if (n === 2) leaving = nodes.return();
      return n;
    },
  });
  expect(await transform.toArrayAsync(nodes)).toEqual([1]);
  await leaving;
  expect([probe.reads, probe.closes]).toEqual([1, 1]);
});
