import { InvalidArgumentError, single, transform } from "../../src/index.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";
import { bothForms, fail, failure } from "./forms.js";

const DONE = { done: true, value: undefined };

function nest(levels) {
  let nested = [1];
  for (let level = 0; level < levels; level++) nested = [nested];
  return nested;
}

describe.each(bothForms)("$title", ({ isAsync, ops, toArray }) => {
  /** Each reads the leaves "a", "b" out of `inner`, which is the first item of `outer`. */
  const openers = {
    flatMap: (outer) => ops.flatMap(outer, (inner) => inner),
    flatten: (outer) => ops.flatten(outer),
    walk: (outer) =>
      ops.filter(
        ops.walk(outer, (node) => (node.next ? node : [])),
        (node) => !node.next,
      ),
  };

  describe.each(Object.entries(openers))("%s", (_, start) => {
    function nested(innerBehaviour = {}) {
      const closed = [];
      const inner = new Probe(["a", "b"], isAsync, {
        ...innerBehaviour,
        onClose: () => closed.push("inner"),
      });
      const outer = new Probe([inner.source], isAsync, { onClose: () => closed.push("outer") });
      return { closed, inner, outer, iterator: start(outer.source) };
    }

    test("closes innermost first, also past a source that fails to close", async () => {
      const { closed, inner, outer, iterator } = nested({ failsToClose: true });
      await iterator.next();
      await expect((async () => iterator.return())()).rejects.toBe(inner.closeError);
      expect(await iterator.next()).toEqual(DONE);
      expect([closed, inner.reads, outer.reads]).toEqual([["inner", "outer"], 1, 1]);
    });

    test("closes only the outer source when the inner one fails", async () => {
      const { closed, inner, iterator } = nested({ failAt: 1 });
      await expect(toArray(iterator)).rejects.toBe(inner.error);
      expect(closed).toEqual(["outer"]);
    });

    test("closes nothing that has ended", async () => {
      const { closed, iterator } = nested();
      expect(await toArray(iterator)).toEqual(["a", "b"]);
      await iterator.return();
      expect(closed).toEqual([]);
    });

    if (!isAsync) return;

    test("reaches both sources while the inner one is stuck", async () => {
      const { closed, iterator } = nested({ stallAt: 0 });
      const read = iterator.next();
      await nextTurn();
      await iterator.return();
      expect([closed, await read]).toEqual([["inner", "outer"], DONE]);
    });
  });

  test("flatMap recurses through its second argument", async () => {
    const leaves = (item, self) => (Array.isArray(item) ? ops.flatMap(item, self) : item);
    expect(await toArray(ops.flatMap([1, [2, [[3], 4]]], leaves))).toEqual([1, 2, 3, 4]);
  });

  test("flatten reads a map as its values, and a bare iterator as its items", async () => {
    const items = [1, 2].values();
    const map = new Map([["key", { next: () => items.next() }]]);
    expect(await toArray(ops.flatten(isAsync ? Promise.resolve(map) : map))).toEqual([1, 2]);
    expect(await toArray(ops.flatten(new Map([["key", [1]]]), 0))).toEqual([[1]]);
  });

  test("flatten descends 100,000 levels and refuses one more", async () => {
    expect(await toArray(ops.flatten(nest(100_000)))).toEqual([1]);
    await expect(toArray(ops.flatten(nest(100_001)))).rejects.toThrow(
      /^single\.flatten(Async)?: data must be nested at most 100000 levels deep, got 100001$/,
    );
  });

  test("flatten refuses a list that contains itself, and closes its input", async () => {
    const list = [];
    list.push(list);
    const probe = new Probe([list], isAsync);
    await expect(toArray(ops.flatten(probe.source))).rejects.toThrow(InvalidArgumentError);
    expect(probe.faults).toEqual([]);
  });

  describe.each(["depth", "breadth"])("walk by %s", (order) => {
    test("follows a chain of 100,000 nodes", async () => {
      const chain = ops.walk(1, (n) => (n < 100_000 ? [n + 1] : []), { order });
      expect(await toArray(ops.takeLast(chain, 1))).toEqual([100_000]);
    });

    test("asks for children only when it needs one", async () => {
      const children = jest.fn((n) => [2 * n, 2 * n + 1]);
      await toArray(ops.limit(ops.walk(1, children, { order }), 3));
      expect(children.mock.calls).toEqual(order === "depth" ? [[1], [2]] : [[1]]);
    });

    test("closes its sources when children fails", async () => {
      const probe = new Probe([2, 3], isAsync);
      const nodes = ops.walk(1, (n) => (n === 1 ? probe.source : fail()), { order });
      await expect(toArray(nodes)).rejects.toBe(failure);
      expect(probe.faults).toEqual([]);
    });
  });
});

describe.each([
  ["flatMapAsync", (callback) => single.flatMapAsync([1], callback)],
  ["walkAsync", (callback) => single.skipAsync(single.walkAsync(1, callback), 1)],
  ["catchErrorAsync", (callback) => single.catchErrorAsync(single.map([1], fail), callback)],
])("%s, left while its callback runs", (_, start) => {
  async function leave() {
    const result = deferred();
    const iterator = start(() => result.promise);
    const read = iterator.next();
    await nextTurn();
    await iterator.return();
    expect(await read).toEqual(DONE);
    return result;
  }

  test("closes the source that arrives later", async () => {
    const late = new Probe([1], true, { failsToClose: true });
    (await leave()).resolve(late.source);
    await nextTurn();
    expect([late.reads, late.closes]).toEqual([0, 1]);
  });

  test("drops a later rejection", async () => {
    (await leave()).reject(failure);
    await nextTurn();
  });
});

test("walk names its twin when children is async", () => {
  expect(() => [...single.walk(1, async () => [])]).toThrow("single.walkAsync");
});

test("groupByAsync files an item under each member of an async key", async () => {
  const groups = single.groupByAsync([1], () => new Probe(["a", "b"], true).source);
  expect(await transform.toArrayAsync(groups)).toEqual([
    ["a", [1]],
    ["b", [1]],
  ]);
});
