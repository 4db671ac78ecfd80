import { multi, single, transform } from "../../src/index.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";

const upTo = (length) => Array.from({ length }, (_, at) => at);

function* logging(log, name, items) {
  try {
    yield* items;
  } finally {
    log.push(name);
  }
}

test("break out of zip runs the finally blocks of both generators", () => {
  const log = [];
  for (const row of multi.zip(logging(log, "a", [1, 2]), logging(log, "b", [3, 4]))) {
    log.push(row);
    break;
  }
  expect(log).toEqual([[1, 3], "b", "a"]);
});

describe.each([
  { suffix: "", isAsync: false },
  { suffix: "Async", isAsync: true },
])("chaining (async: $isAsync)", ({ suffix, isAsync }) => {
  const chain = multi[`chain${suffix}`];
  const chainAll = multi[`chainAll${suffix}`];
  const toArray = transform[`toArray${suffix}`];
  const iterableOf = (open) => ({ [isAsync ? Symbol.asyncIterator : Symbol.iterator]: open });

  test("chain opens an iterable in its turn, and never one that it does not reach", async () => {
    const probes = [1, 2, 3].map((item) => new Probe([item], isAsync));
    const iterables = probes.map((probe) => iterableOf(() => (probe.opens++, probe.source)));
    const items = chain(...iterables);
    await items.next();
    expect(probes.map(({ opens }) => opens)).toEqual([1, 0, 0]);
    await items.next();
    await items.return();
    expect(probes.map(({ state }) => state)).toEqual(["ended", "closed", "open"]);
    expect(probes[2].isUntouched).toBe(true);
  });

  test("chain closes the later iterators when an input fails to open", async () => {
    const later = new Probe([2], isAsync);
    const broken = iterableOf(() => {
      throw later.error;
    });
    await expect(async () => toArray(chain([1], broken, later.source))).rejects.toBe(later.error);
    expect([later.reads, later.closes]).toEqual([0, 1]);
  });

  test("chainAll closes the current source, and then the sources", async () => {
    const log = [];
    const items = chainAll(logging(log, "outer", [[], logging(log, "inner", [1, 2])]));
    await items.next();
    await items.return();
    expect(log).toEqual(["inner", "outer"]);
  });

  test("chainAll closes the sources when one of them fails", async () => {
    const inner = new Probe([1], isAsync, { failAt: 1 });
    const outer = new Probe([inner.source, [2]], isAsync);
    await expect(async () => toArray(chainAll(outer.source))).rejects.toBe(inner.error);
    expect([inner.closes, outer.closes]).toEqual([0, 1]);
  });

  test("chainAll passes a million empty sources", async () => {
    const sources = Array(1_000_000).fill([]);
    sources.push(["last"]);
    expect(await toArray(chainAll(sources))).toEqual(["last"]);
  });
});

describe("chainAsync with promised inputs", () => {
  const failure = new Error("failure");

  test("handles a rejection at once, and throws it only in its turn", async () => {
    const { promise, reject } = deferred();
    const then = jest.spyOn(promise, "then");
    const items = multi.chainAsync([1], promise);
    expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
    reject(failure);
    await nextTurn();
    expect(await items.next()).toEqual({ done: false, value: 1 });
    await expect(items.next()).rejects.toBe(failure);
  });

  test("neither waits for nor fails with one that it never reaches", async () => {
    const items = multi.chainAsync([1, 2], Promise.reject(failure), deferred().promise);
    expect(await transform.toArrayAsync(single.limitAsync(items, 1))).toEqual([1]);
  });

  test("starts a lazy thenable once, in its turn", async () => {
    const then = jest.fn((resolve) => resolve([2]));
    const items = multi.chainAsync([1], { then });
    await items.next();
    await nextTurn();
    expect(then).not.toHaveBeenCalled();
    expect(await transform.toArrayAsync(items)).toEqual([2]);
    expect(then).toHaveBeenCalledTimes(1);
  });

  test("closes a source that was due, but arrives after return()", async () => {
    const { promise, resolve } = deferred();
    const late = new Probe([1], true);
    const items = multi.chainAsync([], promise);
    const answers = [items.next(), items.return()];
    resolve(late.source);
    await Promise.all(answers);
    expect([late.reads, late.closes]).toEqual([0, 1]);
  });
});

test("mergeSorted takes at most two comparisons per item and level of its heap", () => {
  const inputs = upTo(256).map((start) => upTo(8).map((round) => start + 256 * round));
  let comparisons = 0;
  const merged = [...multi.mergeSorted(inputs, (a, b) => (comparisons++, a - b))];
  expect(merged).toEqual(upTo(2048));
  expect(comparisons).toBeLessThanOrEqual(2048 * 2 * Math.log2(256));
});

test.each(["innerJoin", "leftJoin", "groupJoin"])("%s computes each key once", (name) => {
  const [leftKey, rightKey] = [jest.fn((n) => n), jest.fn((n) => n)];
  expect([...multi[name](upTo(200), upTo(300), leftKey, rightKey)]).toHaveLength(200);
  expect(leftKey.mock.calls).toEqual(upTo(200).map((n) => [n]));
  expect(rightKey.mock.calls).toEqual(upTo(300).map((n) => [n]));
});

test("a join's error names the side that is bad", () => {
  expect(() => multi.innerJoin([], 42, String, String)).toThrow(/: right must be/);
  expect(() => multi.innerJoin(42, [], String, String)).toThrow(/: left must be/);
});

test("mergeSorted puts undefined last, as sort does", () => {
  const inputs = [["a", "z", undefined], [undefined], ["y"]];
  expect([...multi.mergeSorted(inputs)]).toEqual([...single.sort(inputs.flat())]);
});

test("mergeSortedBy calls its key once for each item", () => {
  const key = jest.fn((n) => -n);
  expect([...multi.mergeSortedBy([[5, 3, 1], [4, 2], []], key)]).toEqual([5, 4, 3, 2, 1]);
  expect(key.mock.calls.flat().sort()).toEqual([1, 2, 3, 4, 5]);
});
