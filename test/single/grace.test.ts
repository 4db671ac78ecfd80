import { AsyncStream, InvalidArgumentError, single, TimeoutError } from "../../src/index.js";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Each calls `work`, and awaits it. */
const STEPS = {
  map: (rows, work) => rows.map(work),
  filter: (rows, work) => rows.filter(work),
  peek: (rows, work) => rows.peek(work).chunkwise(9),
  accumulate: (rows, work) => rows.accumulate(work, 0).skip(1),
  tee: (rows, work) => rows.peek(work).tee(1)[0],
  sortBy: (rows, work) => rows.sortBy(work),
  flatMap: (rows, work) => rows.flatMap(work),
  "a generator in flatMap": (rows, work) =>
    rows.flatMap(async function* () {
      yield await work();
    }),
  pipe: (rows, work) =>
    rows.pipe(async function* (items) {
      for await (const item of items) yield await work(item);
    }),
  unfold: (_, work) => AsyncStream.ofUnfold(0, work),
  mapConcurrent: (rows, work) => rows.mapConcurrent(work, { concurrency: 2 }),
  flatMapConcurrent: (rows, work) => rows.flatMapConcurrent(work, { concurrency: 2 }).buffer(1),
};

const ORDERS = {
  "timeout, finalize": (rows, finalize) => finalize(rows.timeout({ totalMs: 10 })),
  "finalize, timeout": (rows, finalize) => finalize(rows).timeout({ totalMs: 10 }),
};

describe.each(Object.entries(ORDERS))("%s", (_, order) => {
  async function run(step, graceMs) {
    const log = [];
    const work = () => sleep(100).then(() => (log.push("inserted"), [1, 1]));
    const finalize = (rows) =>
      rows.finalize(({ overdue }) => log.push(overdue ? "overdue" : "finalized"), { graceMs });
    const rejection = order(step(AsyncStream.of([1]), work), finalize)
      .toArray()
      .catch((error) => error);
    await jest.advanceTimersByTimeAsync(10);
    // No more time passes until the run has rejected.
    expect(await rejection).toBeInstanceOf(TimeoutError);
    await jest.advanceTimersByTimeAsync(90);
    expect(jest.getTimerCount()).toBe(0);
    return log;
  }

  test.each(Object.entries(STEPS))("waits for a callback of %s", async (_, step) => {
    expect(await run(step, Infinity)).toEqual(["inserted", "finalized"]);
    expect(await run(step, 1000)).toEqual(["inserted", "finalized"]);
    expect(await run(step, 50)).toEqual(["overdue", "inserted"]);
  });

  test("does not wait without the option", async () => {
    expect(await run(STEPS.map, undefined)).toEqual(["finalized", "inserted"]);
  });

  test("keeps a later finalize behind one that waits", async () => {
    const log = [];
    const rows = AsyncStream.of([1]).map(() => sleep(100));
    const rejection = order(rows, (items) => items.finalize(() => log.push(1), { graceMs: 500 }))
      .finalize(() => log.push(2))
      .toArray()
      .catch((error) => error);
    await jest.advanceTimersByTimeAsync(100);
    expect([await rejection, log]).toEqual([expect.any(TimeoutError), [1, 2]]);
  });
});

test("an ordinary error waits for the other calls, and for finalize", async () => {
  const log = [];
  const work = (ms) => (ms ? sleep(ms).then(() => log.push("inserted")) : Promise.reject("bad"));
  const run = AsyncStream.of([100, 0])
    .mapConcurrent(work, { concurrency: 2, ordered: false })
    .finalize((ending) => log.push(ending), { graceMs: 500 })
    .toArray()
    .catch(() => log.push("rejected"));
  await jest.advanceTimersByTimeAsync(100);
  await run;
  expect(log).toEqual(["inserted", { outcome: "error", error: "bad" }, "rejected"]);
});

test("waits for calls that a finished input of a chain has left running", async () => {
  const log = [];
  const run = AsyncStream.of([0, 100])
    .mapConcurrent((ms) => ms && sleep(ms).then(() => log.push("inserted")), { concurrency: 2 })
    .limit(1)
    .chainWith(["footer"])
    .finalize(({ outcome }) => log.push(outcome), { graceMs: 500 })
    .toArray();
  await jest.advanceTimersByTimeAsync(100);
  expect([await run, log]).toEqual([
    [0, "footer"],
    ["inserted", "end"],
  ]);
});

test("a source that is stuck is no callback, and a run that ends is not overdue", async () => {
  const endings = [];
  const finalize = (rows) => rows.finalize((ending) => endings.push(ending), { graceMs: 0 });
  const stuck = AsyncStream.of({ next: () => new Promise(() => {}) }).timeout({ idleMs: 5 });
  const rejection = finalize(stuck)
    .toArray()
    .catch((error) => error);
  await jest.advanceTimersByTimeAsync(5);
  const error = await rejection;
  await finalize(AsyncStream.of([1]).map(async (n) => n)).toArray();
  expect(endings).toStrictEqual([{ outcome: "error", error }, { outcome: "end" }]);
});

test.each([[-1], [NaN], ["5"]])("refuses a graceMs of %p", (graceMs) => {
  expect(() => single.finalizeAsync([], String, { graceMs })).toThrow(InvalidArgumentError);
});
