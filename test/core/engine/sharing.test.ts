import fc from "fast-check";
import { combinatorics, multi, single, transform } from "../../../src/index.js";
import { runs, whole } from "../../harness/arbitraries.js";
import { deferred, nextTurn, Probe } from "../../harness/probe.js";

const same = (item) => item;
const failing = () => new Probe([], false, { failAt: 0 }).source;
const DONE = { done: true, value: undefined };
const twins = [
  {
    isAsync: false,
    map: single.map,
    filter: single.filter,
    zip: multi.zip,
    toArray: transform.toArray,
  },
  {
    isAsync: true,
    map: single.mapAsync,
    filter: single.filterAsync,
    zip: multi.zipAsync,
    toArray: transform.toArrayAsync,
  },
];

describe.each(twins)(
  "cursors that read each other (async: $isAsync)",
  ({ isAsync, map, filter, zip, toArray }) => {
    test("one cursor may be two inputs, and is closed once", async () => {
      const probe = new Probe([1, 2, 3, 4, 5, 6], isAsync);
      const shared = map(probe.source, same);
      expect(await toArray(zip(shared, shared, "ab"))).toEqual([
        [1, 2, "a"],
        [3, 4, "b"],
      ]);
      expect(probe.closes).toBe(1);
    });

    test("an inner cursor may still be read by its holder", async () => {
      const inner = map([1, 2, 3, 4], (n) => n * 10);
      const outer = filter(inner, () => true);
      const values = [await outer.next(), await inner.next(), await outer.next()];
      expect(values.map(({ value }) => value)).toEqual([10, 20, 30]);
    });

    test("closing either the inner or the outer cursor finishes both", async () => {
      for (const closed of [0, 1]) {
        const probe = new Probe([1, 2, 3], isAsync);
        const inner = map(probe.source, same);
        const both = [inner, filter(inner, () => true)];
        await both[1].next();
        await both[closed].return();
        expect([await both[0].next(), await both[1].next()]).toEqual([DONE, DONE]);
        expect(probe.closes).toBe(1);
      }
    });

    test("a callback may close the pipeline that it is part of", async () => {
      const probe = new Probe([1, 2, 3], isAsync);
      const chunks = (isAsync ? single.chunkwiseAsync : single.chunkwise)(
        map(probe.source, (n) => (n === 2 && chunks.return(), n)),
        5,
      );
      expect(await toArray(chunks)).toEqual([]);
      expect(probe.faults).toEqual([]);
    });

    test("callbacks get no `this`", async () => {
      const receivers = [];
      function note() {
        return receivers.push(this);
      }
      await toArray(filter(map([1], note), note));
      expect(receivers).toEqual([undefined, undefined]);
    });
  },
);

test("several async loops may share one cursor, and each item goes to one of them", () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), whole(0, 12), whole(2, 4), async (scheduler, size, loops) => {
      const items = [...Array(size).keys()];
      const later = (item) => scheduler.schedule(Promise.resolve(item));
      const probe = new Probe(items, true, { pause: later });
      const shared = single.mapAsync(probe.source, later);
      const shares = Array.from({ length: loops }, () =>
        transform.toArrayAsync(single.filterAsync(shared, () => later(true))),
      );
      const all = await scheduler.waitFor(Promise.all(shares));
      expect(all.flat().sort((a, b) => a - b)).toEqual(items);
      expect(probe.faults).toEqual([]);
    }),
    runs(50),
  ));

test("of overlapping reads, one gets the error and those behind it the end", async () => {
  const probe = new Probe([1, 2], true, { failAt: 1 });
  const mapped = single.mapAsync(probe.source, same);
  expect(await Promise.allSettled([mapped.next(), mapped.next(), mapped.next()])).toEqual([
    { status: "fulfilled", value: { done: false, value: 1 } },
    { status: "rejected", reason: probe.error },
    { status: "fulfilled", value: DONE },
  ]);
});

test("return() during a callback closes the source at once, and drops the late failure", async () => {
  const probe = new Probe([1], true);
  let fail;
  const mapped = single.mapAsync(probe.source, () => new Promise((_, reject) => (fail = reject)));
  const read = mapped.next();
  await nextTurn();
  await mapped.return();
  expect(probe.state).toBe("closed");
  fail(new Error("late"));
  expect([await read, await mapped.next()]).toEqual([DONE, DONE]);
});

test("an input that is stuck in a read does not hold up the closing of the others", async () => {
  const idle = new Probe([1], true);
  async function* stuck() {
    yield await new Promise(() => {});
  }
  const rows = multi.zipAsync(idle.source, stuck());
  const read = rows.next();
  await nextTurn();
  rows.return();
  expect(idle.closes).toBe(1);
  expect(await read).toEqual(DONE);
});

test("idle inputs are closed one after another", async () => {
  const first = new Probe([1], true, { onClose: () => states.push(last.state) });
  const last = new Probe([1], true, { pause: nextTurn });
  const states = [];
  await multi.zipAsync(first.source, last.source).return();
  expect(states).toEqual(["closed"]);
});

describe("a pipeline that is closed from within", () => {
  test("makes no tuples of the items read so far", () => {
    const pairs = combinatorics.combinations(
      single.peek([1, 2, 3], (n) => n === 2 && pairs.return()),
      2,
    );
    expect([...pairs]).toEqual([]);
  });

  test("waits neither for the source nor for the callback that closed it", async () => {
    const closing = () => (void items.return(), new Promise(() => {}));
    let items = single.mapAsync({ next: closing }, same);
    expect(await items.next()).toEqual(DONE);
    items = single.mapAsync([1], closing);
    expect(await items.next()).toEqual(DONE);
  });
});

test("a callback's answer that comes after return() is dropped", async () => {
  const { promise, resolve } = deferred();
  const mapped = single.mapAsync([1], () => promise);
  const read = mapped.next();
  await mapped.return();
  resolve(2);
  await nextTurn();
  expect([await read, await mapped.next()]).toEqual([DONE, DONE]);
});

describe.each([false, true])("one iterator as several inputs (async: %s)", (isAsync) => {
  const [zip, zipLongest, chain] = isAsync
    ? [multi.zipAsync, multi.zipLongestAsync, multi.chainAsync]
    : [multi.zip, multi.zipLongest, multi.chain];

  test("is closed once", async () => {
    const probe = new Probe([1, 2, 3], isAsync);
    const rows = zip(probe.source, probe.source);
    expect((await rows.next()).value).toEqual([1, 2]);
    await rows.return();
    expect([probe.closes, probe.faults]).toEqual([1, []]);
  });

  test.each([0, 1, 2, 3])("is closed once by chain, after %i reads", async (reads) => {
    const [first, second] = [new Probe([1, 2], isAsync), new Probe([3], isAsync)];
    const items = chain(first.source, second.source, first.source, second.source);
    for (let count = 0; count < reads; count++) await items.next();
    await items.return();
    expect([first.closes, second.closes]).toEqual([reads > 2 ? 0 : 1, 1]);
    expect([...first.faults, ...second.faults]).toEqual([]);
  });

  test("is shared if it is bare", async () => {
    const probe = new Probe([1, 2, 3], isAsync);
    const bare = { next: probe.source.next, return: probe.source.return };
    expect(await transform.toArrayAsync(zip(bare, bare))).toEqual([[1, 2]]);
    expect([probe.closes, probe.faults]).toEqual([0, []]);
  });

  test("is not what a collection with a method named next is", async () => {
    const key = isAsync ? Symbol.asyncIterator : Symbol.iterator;
    const probes = [];
    const iterate = () => (probes[probes.length] = new Probe([1, 2], isAsync)).source;
    const page = { next: () => "page 2", [key]: iterate };
    expect(await transform.toArrayAsync(zip(page, page))).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(probes.map((probe) => probe.faults)).toEqual([[], []]);
  });

  test("is closed once if it comes through a wrapper", async () => {
    const probe = new Probe([1, 2, 3], isAsync);
    const key = isAsync ? Symbol.asyncIterator : Symbol.iterator;
    const wrapper = { next: probe.source.next, [key]: () => probe.source };
    await zip(wrapper, wrapper).return();
    expect([probe.closes, probe.faults]).toEqual([1, []]);
  });

  test.each([
    ["zip, between its turns", (source, broken) => zip(source, broken, source)],
    ["zip, ahead of it", (source, broken) => zip(broken, source, source)],
    ["chain, ahead of it", (source, broken) => chain(broken, source, source)],
  ])("is closed once if an input cannot be opened: %s", async (_, build) => {
    const probe = new Probe([1], isAsync);
    const broken = { [Symbol.iterator]: () => JSON.parse("not JSON") };
    expect(() => build(probe.source, broken)).toThrow("JSON");
    await nextTurn();
    expect([probe.closes, probe.faults]).toEqual([1, []]);
  });

  test("is left alone after its end", async () => {
    const probe = new Probe([1, 2, 3, 4], isAsync);
    expect(await transform.toArrayAsync(zipLongest(probe.source, probe.source))).toHaveLength(2);
    expect([probe.closes, probe.faults]).toEqual([0, []]);
  });
});

test.each([
  ["flatMap", (callback) => single.flatMap([1], callback)],
  ["flatMapAsync", (callback) => single.flatMapAsync([1], callback)],
  ["flatMapAsync, later", (callback) => single.flatMapAsync([1], async () => callback())],
  ["walk", (callback) => single.skip(single.walk(1, callback), 1)],
  ["walkAsync", (callback) => single.skipAsync(single.walkAsync(1, callback), 1)],
  ["catchError", (callback) => single.catchError(failing(), callback)],
  ["catchErrorAsync", (callback) => single.catchErrorAsync(failing(), callback)],
])("%s closes the source that a callback returns after closing the run", async (_, build) => {
  const inner = new Probe([1]);
  const items = build(() => (void items.return(), inner.source));
  expect(await items.next()).toEqual(DONE);
  await nextTurn();
  expect([inner.opens, inner.reads, inner.closes]).toEqual([1, 0, 1]);
});
