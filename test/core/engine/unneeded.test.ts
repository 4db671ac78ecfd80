// A run waits for no promised source that it does not need, and each failed start stands alone.
import { Readable } from "node:stream";
import { AsyncStream, InvalidArgumentError, single, Stream } from "../../../src/index.js";

const attempt = async (run) => run();
const turn = () => new Promise(setImmediate);

describe("a promised source that is still on its way", () => {
  const chained = (rows) => AsyncStream.of(["cached"]).chainWith(rows).toFirst();
  const refused = (run) => run.catch((error) => error instanceof InvalidArgumentError && "cached");
  const badStream = AsyncStream.of([]).chunkwise(0);

  test.each([
    ["a chain that stops short of it", (rows) => chained(rows)],
    ["a chain, past a step", (rows) => chained(rows.map(String).zipWith([1]))],
    ["a chain with a finalize", (rows) => rows.prependWith(["cached"]).finalize(String).toFirst()],
    ["a bad step", (rows) => refused(rows.chunkwise(0).toArray())],
    ["a bad terminal", (rows) => refused(rows.toNth(-1.5))],
    ["a bad later input", (rows) => refused(rows.zipWith(badStream).toArray())],
    ["a bad first input", (rows) => refused(badStream.chainWith(rows).toArray())],
  ])("does not hold up %s, and is closed and finalized when it arrives", async (_, run) => {
    const log = [];
    let arrive;
    const rows = AsyncStream.of(new Promise((resolve) => (arrive = resolve)));
    expect(await run(rows.finalize(() => log.push("finalize")))).toBe("cached");
    expect(log).toEqual([]);
    arrive({ next() {}, return: () => (log.push("close"), { done: true }) });
    await turn();
    expect(log).toEqual(["close", "finalize"]);
  });

  test("does not hold up a chain as the input of an unreached stream's generator", async () => {
    const rows = AsyncStream.of(single.mapAsync(new Promise(() => {}), String));
    expect(await chained(rows)).toBe("cached");
  });

  test("is finalized within the run if it has arrived", async () => {
    const log = [];
    const slowly = () =>
      turn()
        .then(turn)
        .then(turn)
        .then(() => log.push("finalize"));
    await chained(AsyncStream.of(Promise.resolve([1])).finalize(slowly));
    expect(log).toEqual(["finalize"]);
  });
});

describe.each([Stream, AsyncStream])("a failed start of %p", (Facade) => {
  test.each([[new Error("reused")], ["no object"]])(
    "finalizes each time, with %p",
    async (error) => {
      const callback = jest.fn();
      const failing = Facade.ofFactory(() => {
        throw error;
      });
      const stream = failing.zipWith(Facade.of([1]).finalize(callback));
      for (let run = 0; run < 3; run++)
        await expect(attempt(() => stream.toArray())).rejects.toBe(error);
      expect(callback.mock.calls).toEqual(Array(3).fill([{ outcome: "error", error }]));
    },
  );
});

test("a stuck clean-up holds up no other run that fails with the same error", async () => {
  const error = new Error("reused");
  const fail = () => {
    throw error;
  };
  const stuck = AsyncStream.of([1]).finalize(() => new Promise(() => {}));
  void AsyncStream.ofFactory(fail).zipWith(stuck).toArray();
  await expect(AsyncStream.of([1]).map(fail).toArray()).rejects.toBe(error);
});

test.each([
  ["flatMap", (bad) => AsyncStream.of([1]).flatMap(() => bad)],
  [
    "flatMapConcurrent",
    (bad) => AsyncStream.of([1]).flatMapConcurrent(() => bad, { concurrency: 2 }),
  ],
  ["chainWith", (bad) => AsyncStream.of([1]).chainWith(bad)],
  ["a promise", (bad) => AsyncStream.of(Promise.resolve(bad))],
  ["pipe", (bad) => AsyncStream.of([1]).pipe(() => bad)],
  ["a page", (bad) => AsyncStream.ofPages(() => ({ items: bad }))],
])(
  "a stream that is refused in mid-run, in %s, is finalized before the run rejects",
  async (_, build) => {
    const log = [];
    const bad = AsyncStream.of([1])
      .finalize(() => turn().then(() => log.push("finalize")))
      .chunkwise(0);
    await expect(build(bad).toArray()).rejects.toThrow(InvalidArgumentError);
    expect(log).toEqual(["finalize"]);
  },
);

test("fake timers do not hold up the wait for a stream that never closes", async () => {
  const stream = new Readable({ objectMode: true, read() {}, destroy() {} });
  stream.push("row");
  jest.useFakeTimers();
  try {
    const first = AsyncStream.of(stream).toFirst();
    await jest.advanceTimersByTimeAsync(100);
    expect([await first, jest.getTimerCount()]).toEqual(["row", 0]);
  } finally {
    jest.useRealTimers();
  }
});
