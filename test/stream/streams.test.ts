import { AsyncStream, InvalidArgumentError, Stream } from "../../src/index.js";
import { nextTurn, Probe } from "../harness/probe.js";

const failure = new Error("failure");

function* twice(items) {
  for (const item of items) yield* [item, item];
}

async function* twiceAsync(items) {
  for await (const item of items) yield* [item, item];
}

describe.each([
  { name: "Stream", Facade: Stream, isAsync: false, doubling: twice },
  { name: "AsyncStream", Facade: AsyncStream, isAsync: true, doubling: twiceAsync },
])("$name", ({ name, Facade, isAsync, doubling }) => {
  const begin = (stream) => stream[isAsync ? Symbol.asyncIterator : Symbol.iterator]();
  const running = async (stream) => stream.toArray();

  test("streams from one base do not affect each other, and each runs twice", async () => {
    const base = Facade.of([1, 2, 3]);
    const [mapped, filtered] = [base.map((n) => n * 2), base.filter((n) => n > 1)];
    for (let run = 0; run < 2; run++) {
      expect(await mapped.toArray()).toEqual([2, 4, 6]);
      expect(await filtered.toArray()).toEqual([2, 3]);
    }
    expect(await base.toArray()).toEqual([1, 2, 3]);
  });

  test("a stream over an iterator goes on from where that stands", async () => {
    const page = Facade.of([1, 2, 3].values()).limit(2);
    expect([await page.toArray(), await page.toArray()]).toEqual([[1, 2], [3]]);
  });

  test("a bad argument at any step is refused by the run, with the source untouched", async () => {
    const probe = new Probe([1], isAsync);
    const stream = Facade.of(probe.source).map(String).chunkwise(0).filter(Boolean);
    await expect(running(stream)).rejects.toThrow(InvalidArgumentError);
    expect(probe.isUntouched).toBe(true);
  });

  test.each([
    ["of: data", () => Facade.of(42)],
    ["ofFactory: factory", () => Facade.ofFactory(42)],
    ["ofFactory: factory()", () => Facade.ofFactory(() => 42)],
    ["pipe: operation", () => Facade.of([]).pipe(42)],
    ["pipe: operation()", () => Facade.of([]).pipe(() => 42)],
    ["peekStream: callback", () => Facade.of([]).peekStream(42)],
  ])("%s is checked by the run", (blamed, build) =>
    expect(running(build())).rejects.toThrow(`${name}.${blamed} must be`),
  );

  test("a method sees the source of `of` as its function would", async () => {
    const stream = Facade.of(new Map(Object.entries({ a: 1, b: 1 })));
    expect(await stream.distinct().toArray()).toEqual([["a", 1]]);
    expect(await stream.flatten().toArray()).toEqual([1, 1]);
    expect(await stream.filter(Boolean).distinct().toCount()).toBe(2);
  });

  test("ofEmpty has no items", async () => expect(await Facade.ofEmpty().toArray()).toEqual([]));

  test("ofFactory asks for a fresh source on every run, and no sooner", async () => {
    const factory = jest.fn(() => [1, 2].values());
    const stream = Facade.ofFactory(factory).map(String);
    expect(factory).not.toHaveBeenCalled();
    expect([await stream.toJoined(), await stream.toJoined()]).toEqual(["1,2", "1,2"]);
  });

  test("prependWith puts its inputs first", async () =>
    expect(await Facade.of([3]).prependWith([1], [2]).toArray()).toEqual([1, 2, 3]));

  describe.each([
    ["pipe", (stream) => stream.pipe(doubling)],
    ["peekStream", (stream) => stream.peekStream((same) => same.toFirst())],
    ["prependWith", (stream) => stream.prependWith([0])],
  ])("%s", (_, step) => {
    test("reads nothing early, and closes its source once wherever it stops", async () => {
      for (let take = 0; take < 8; take++) {
        const probe = new Probe([1, 2, 3], isAsync);
        const iterator = begin(step(Facade.of(probe.source)));
        expect(probe.reads).toBe(0);
        for (let count = 0; count < take; count++) await iterator.next();
        await iterator.return();
        expect((await iterator.next()).done).toBe(true);
        expect(probe.faults).toEqual([]);
      }
    });

    test("passes on its source's error", async () => {
      const probe = new Probe([1, 2], isAsync, { failAt: 1 });
      await expect(running(step(Facade.of(probe.source)))).rejects.toBe(probe.error);
      expect(probe.faults).toEqual([]);
    });

    if (!isAsync) return;

    test("lets return() reach the source during a read", async () => {
      const probe = new Probe([1], true, { stallAt: 0 });
      const iterator = begin(step(Facade.of(probe.source)));
      const reads = [iterator.next(), iterator.next()];
      await nextTurn();
      const returned = iterator.return();
      expect(probe.closes).toBe(1);
      await returned;
      expect((await reads[1]).done).toBe(true);
    });
  });

  test("pipe takes a generator function, or a function that uses the stream twice", async () => {
    expect(await Facade.of("ab").pipe(doubling).toJoined("")).toBe("aabb");
    const neighbours = Facade.of("abc").pipe((items) => items.zipWith(items.skip(1)));
    expect(await neighbours.toArray()).toEqual([
      ["a", "b"],
      ["b", "c"],
    ]);
  });

  test("pipe closes a source that the operation ignores, or throws over", async () => {
    const [ignored, dropped] = [new Probe([1], isAsync), new Probe([1], isAsync)];
    expect(
      await Facade.of(ignored.source)
        .pipe(() => [7])
        .toArray(),
    ).toEqual([7]);
    const failing = Facade.of(dropped.source).pipe(() => {
      throw failure;
    });
    await expect(running(failing)).rejects.toBe(failure);
    expect([ignored.closes, dropped.closes]).toEqual([1, 1]);
  });

  test("peekStream reads a single-use source once, for any number of runs beside it", async () => {
    const probe = new Probe([1, 2, 3], isAsync);
    let side;
    const stream = Facade.of(probe.source).peekStream((same) => (side = same).limit(2).toSum());
    expect(await stream.toArray()).toEqual([1, 2, 3]);
    expect([await side.toSum(), await side.toCount(), probe.reads]).toEqual([6, 3, 4]);
  });

  test("peekStream shows a source's error to both readers", async () => {
    const probe = new Probe([1, 2], isAsync, { failAt: 1 });
    let sideError;
    const stream = Facade.of(probe.source).peekStream((same) =>
      running(same).catch((error) => (sideError = error)),
    );
    await expect(running(stream)).rejects.toBe(probe.error);
    expect(sideError).toBe(probe.error);
  });
});

test("Stream.of names AsyncStream.of for an async source", () =>
  expect(() => Stream.of(twiceAsync([])).toArray()).toThrow("(or use AsyncStream.of)"));

test("toAsync awaits items and callbacks, and closes the source", async () => {
  const probe = new Probe([Promise.resolve(1), 2, 3]);
  const stream = Stream.of(probe.source)
    .toAsync()
    .map(async (n) => n * 2);
  expect(await stream.limit(2).toArray()).toEqual([2, 4]);
  expect(probe.closes).toBe(1);
});

test("toCount reads no item of an array", () => {
  const get = jest.fn();
  expect(Stream.of(Object.defineProperty([1, 2], 0, { get })).toCount()).toBe(2);
  expect(get).not.toHaveBeenCalled();
});
