import { AsyncStream, flow, TimeoutError } from "../../src/index.js";
import { Probe } from "../harness/probe.js";
import { at, timeline } from "./timeline.js";

const timesOf = async (...args) => (await timeline(...args)).map(([time]) => time);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("no timer is set before the first read, or left after an early exit", async () => {
  const silent = () => new Probe([1], true, { stallAt: 1 }).source;
  const all = [
    flow.delay(silent(), 5),
    flow.interval(5),
    flow.throttle([1, 2], { count: 1, intervalMs: 5 }),
    flow.chunkwiseTimed(silent(), 2, 5),
    flow.timeout(silent(), { idleMs: 5, totalMs: 5 }),
  ];
  expect(jest.getTimerCount()).toBe(0);
  for (const items of all) void [items.next(), items.next()];
  await jest.advanceTimersByTimeAsync(1);
  expect(jest.getTimerCount()).toBe(6);
  for (const items of all) await items.return();
  expect(jest.getTimerCount()).toBe(0);
});

test("a wait longer than a timer can hold takes its whole time", async () => {
  const long = 2 ** 32 + 5;
  const silent = () => new Probe([1], true, { stallAt: 1 }).source;
  for (const items of [
    flow.delay([1], long),
    AsyncStream.ofInterval(long).limit(1),
    flow.throttle([1, 2], { count: 1, intervalMs: long }),
    AsyncStream.of(silent()).chunkwiseTimed(2, long).limit(1),
    flow.timeout(silent(), { idleMs: long }),
    flow.timeout(silent(), { totalMs: long }),
  ]) {
    const start = performance.now();
    expect((await timesOf(items)).at(-1) - start).toBe(long);
  }
});

test("delay waits before each item, and not before the end", async () => {
  expect(await timesOf(flow.delay("abc", 10), 5)).toEqual([10, 25, 35]);
  expect(performance.now()).toBe(35);
});

test("interval keeps to its grid, with no burst after a slow consumer", async () => {
  const ticks = AsyncStream.ofInterval(100).limit(5);
  expect(await timeline(ticks, 30, 350)).toEqual([
    [100, 0],
    [200, 1],
    [550, 2],
    [600, 3],
    [700, 4],
  ]);
});

test("throttle allows count items in any interval, not only in fixed ones", async () => {
  const items = flow.throttle(at(0, 90, 91, 92, 93, 500, 501), { count: 2, intervalMs: 100 });
  expect(await timesOf(items)).toEqual([0, 90, 100, 190, 200, 500, 501]);
});

describe("chunkwiseTimed", () => {
  test("gives a chunk when it is full, or maxWaitMs after its first item", async () => {
    expect(await timeline(flow.chunkwiseTimed(at(10, 20, 30, 100, 140, 300), 3, 50))).toEqual([
      [30, [10, 20, 30]],
      [150, [100, 140]],
      [300, [300]],
    ]);
  });

  test("counts from an arrival while the consumer was busy, and still takes the backlog", async () => {
    expect(await timeline(flow.chunkwiseTimed(at(0, 60, 70, 120, 400), 9, 50), 50)).toEqual([
      [50, [0]],
      [110, [60, 70]],
      [170, [120]],
      [400, [400]],
    ]);
  });
});

describe("timeout", () => {
  test("idleMs limits each read, and not the consumer", async () => {
    expect(await timeline(flow.timeout(at(40, 200, 240, 999), { idleMs: 50 }), 150)).toEqual([
      [40, 40],
      [200, 200],
      [240, 240],
      [290, new TimeoutError("flow.timeout: a read took longer than 50 ms")],
    ]);
  });

  test("totalMs counts from the first read, and closes the source between reads too", async () => {
    const probe = new Probe([1, 2], true);
    const items = flow.timeout(probe.source, { totalMs: 50 });
    await jest.advanceTimersByTimeAsync(100);
    await items.next();
    await jest.advanceTimersByTimeAsync(49);
    expect(probe.closes).toBe(0);
    await jest.advanceTimersByTimeAsync(1);
    expect(probe.closes).toBe(1);
    await expect(items.next()).rejects.toThrow("flow.timeout: the run took longer than 50 ms");
  });
});

describe("beside a source that is always ready, on real timers", () => {
  beforeEach(() => jest.useRealTimers());

  /** Endless, unless timers are starved: then it fails, where the test would hang. */
  function busy() {
    const deadline = Date.now() + 10_000;
    return AsyncStream.ofCount().peek(() => {
      if (Date.now() > deadline) throw new Error("Timers are starved");
    });
  }

  function abortSoon() {
    const controller = new AbortController();
    setTimeout(() => controller.abort(new TimeoutError()), 10);
    return controller.signal;
  }
  const options = () => ({ concurrency: 2, signal: abortSoon() });

  test.each([
    ["timeout", () => busy().timeout({ totalMs: 10 })],
    ["abortable", () => busy().abortable(abortSoon())],
    [
      "abortable after a filter",
      () =>
        busy()
          .filter(async () => false)
          .abortable(abortSoon()),
    ],
    ["mapConcurrent", () => busy().mapConcurrent(async (n) => n, options())],
    ["flatMapConcurrent", () => AsyncStream.of([1]).flatMapConcurrent(busy, options())],
    ["merge", () => busy().mergeWith(flow.timeout(flow.interval(60_000), { idleMs: 10 }))],
  ])("%s lets a timer stop the run", async (_, make) => {
    await expect(make().toCount()).rejects.toThrow(TimeoutError);
  });

  test.each([
    ["dropNewest", () => busy().buffer(2, { overflow: "dropNewest" })],
    ["dropOldest", () => busy().buffer(2, { overflow: "dropOldest" })],
    ["chunkwiseTimed", () => busy().chunkwiseTimed(Infinity, 3)],
  ])("%s serves a consumer that waits on timers", async (_, make) => {
    expect(await make().delay(1).limit(4).toCount()).toBe(4);
  });

  test("the pauses for timers change neither the turns of a merge nor its priority", async () => {
    const slowOnes = AsyncStream.ofRepeat(1)
      .limit(30)
      .peek(() => {
        for (const start = performance.now(); performance.now() < start + 1;);
      });
    const zeros = Array(30).fill(0);
    expect(await slowOnes.mergeWith(zeros).toJoined("")).toBe("10".repeat(30));
    expect(await slowOnes.mergePriorityWith(zeros).toJoined("")).toMatch(/^1{30}0{30}$/);
  });
});
