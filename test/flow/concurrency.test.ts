import { getEventListeners } from "node:events";
import { Wait } from "../../src/core/engine/async/wait.js";
import { Timer } from "../../src/flow/internal/timer.js";
import { AsyncStream, flow, single, transform } from "../../src/index.js";
import { nextTurn, Probe } from "../harness/probe.js";
import { heldCalls } from "./heldCalls.js";

const { toArrayAsync } = transform;
const failure = new Error("failure");
const stuckAfter = (items) => new Probe(items, true, { stallAt: items.length });
const failingAfter = (items) => new Probe(items, true, { failAt: items.length });

describe("mapConcurrent", () => {
  test.each([
    [1, 0],
    [2, 0],
    [3, 2],
  ])(
    "fills, and never passes, %i + %i items that the loop has not seen",
    async (concurrency, buffer) => {
      for (const mapper of [(n) => n, async (n) => n]) {
        let [seen, most] = [0, 0];
        const source = single.peek(Array(30).keys(), (n) => (most = Math.max(most, n + 1 - seen)));
        for await (const n of flow.mapConcurrent(source, mapper, { concurrency, buffer })) {
          seen++;
          if (n % 4 === 0) await nextTurn();
        }
        expect([seen, most]).toEqual([30, concurrency + buffer]);
      }
    },
  );

  test("a slow item neither idles the other slot nor loses its place", async () => {
    const { callback, settle, started } = heldCalls();
    const results = toArrayAsync(flow.mapConcurrent([1, 2, 3], callback, { concurrency: 2 }));
    expect(started()).toEqual([1, 2]);
    await settle(2);
    expect(started()).toEqual([1, 2, 3]);
    await settle(3);
    await settle(1);
    expect(await results).toEqual([1, 2, 3]);
  });

  test("delivers the result of a source that gives one item and stalls", async () => {
    const results = flow.mapConcurrent(stuckAfter([1]).source, async (n) => -n, { concurrency: 4 });
    expect(await results.next()).toEqual({ value: -1, done: false });
  });

  test("reads concurrency + buffer ahead, by default twice the concurrency", async () => {
    const probe = new Probe(Array(20).fill(0));
    await flow.mapConcurrent(probe.source, String, { concurrency: 3 }).next();
    await nextTurn();
    expect(probe.reads).toBe(1 + 6);
  });

  test("aborts the calls with the reason of an abort", async () => {
    const { calls, callback } = heldCalls();
    const controller = new AbortController();
    const options = { concurrency: 1, signal: controller.signal };
    const read = flow.mapConcurrent([1], callback, options).next();
    controller.abort(failure);
    expect(calls[1].signal.reason).toBe(failure);
    await expect(read).rejects.toBe(failure);
  });
});

test.each(["mapConcurrent", "flatMapConcurrent"])(
  "%s can be stopped by its mapper",
  async (name) => {
    for (const how of ["abort", "return"]) {
      const controller = new AbortController();
      const [outer, inner] = [new Probe([1, 2]), new Probe([3])];
      const mapper = () => (
        how === "abort" ? controller.abort(failure) : results.return(),
        inner.source
      );
      const results = flow[name](outer.source, mapper, {
        concurrency: 2,
        signal: controller.signal,
      });
      const outcome = await results.next().catch((error) => error);
      expect(outcome).toEqual(how === "abort" ? failure : { done: true, value: undefined });
      expect([outer.reads, outer.closes, inner.closes]).toEqual([1, 1, inner.opens]);
    }
  },
);

test("flatMapConcurrent reads its open sources to their end before the outer error", async () => {
  const outer = failingAfter(["ab", "cd"]);
  const letters = AsyncStream.of(outer.source).flatMapConcurrent((word) => flow.delay(word, 0), {
    concurrency: 3,
  });
  const all = await letters.catchError((error) => [error]).toArray();
  expect([all.pop(), all.sort().join("")]).toEqual([outer.error, "abcd"]);
});

describe("forEachConcurrent", () => {
  test.each(["error", "abort"])("settles after an %s only once every call has", async (cause) => {
    const { calls, callback, settle, started } = heldCalls();
    const controller = new AbortController();
    const settled = jest.fn();
    const options = { concurrency: 2, signal: controller.signal };
    flow.forEachConcurrent([1, 2, 3], callback, options).catch(settled);
    if (cause === "abort") controller.abort(failure);
    await settle(2, cause === "error" && failure);
    expect([calls[1].signal.aborted, started(), settled.mock.calls]).toEqual([true, [1, 2], []]);
    await settle(1, new Error("later"));
    expect(settled.mock.calls).toEqual([[failure]]);
  });

  test("rejects with the source's error if that came first", async () => {
    const { callback, settle } = heldCalls();
    const probe = failingAfter([1]);
    const outcome = flow
      .forEachConcurrent(probe.source, callback, { concurrency: 2 })
      .catch((e) => e);
    await nextTurn();
    await settle(1, failure);
    expect(await outcome).toBe(probe.error);
  });
});

describe("merging", () => {
  test("break ends the loop beside a stuck input, and awaits the closing of the others", async () => {
    const idle = new Probe([1, 2, 3], true, { pause: nextTurn });
    const stuck = {
      next: () => new Promise(() => {}),
      return: jest.fn(() => new Promise(() => {})),
    };
    const merged = flow.buffer(flow.merge(idle.source, stuck), 1);
    for await (const item of merged) {
      expect(item).toBe(1);
      while (idle.reads < 3) await nextTurn();
      await nextTurn();
      break;
    }
    expect([idle.state, stuck.return.mock.calls.length]).toEqual(["closed", 1]);
  });

  test("merge goes by arrival, and mergePriority by place", async () => {
    for (const [name, expected] of [
      ["merge", "321"],
      ["mergePriority", "123"],
    ]) {
      const channels = [1, 2, 3].map(() => flow.channel({ capacity: 1 }));
      const merged = flow[name](["first"], ...channels);
      await merged.next();
      for (const n of [3, 2, 1]) await channels[n - 1].send(n).then(channels[n - 1].close);
      expect((await toArrayAsync(merged)).join("")).toBe(expected);
    }
  });

  test("gives the items that arrived before an input's error", async () => {
    const probe = failingAfter([]);
    const merged = flow.mergePriority(probe.source, [1, 2, 3]);
    await merged.next();
    await nextTurn();
    expect(await merged.next()).toEqual({ value: 2, done: false });
    await expect(merged.next()).rejects.toBe(probe.error);
  });

  test("listens to a silent input once, however many items pass", async () => {
    const onWake = jest.spyOn(Wait.prototype, "onWake");
    const silent = AsyncStream.of(stuckAfter([]).source)[Symbol.asyncIterator]();
    const silence = silent.pull();
    const busy = AsyncStream.ofCount()
      .limit(500)
      .map(async (n) => n);
    expect(await busy.mergeWith(silent).limit(500).toCount()).toBe(500);
    expect(onWake.mock.contexts.filter((wait) => wait === silence)).toHaveLength(1);
    onWake.mockRestore();
  });
});

describe("abortable", () => {
  test("rejects at once when the source is stuck behind ordinary steps", async () => {
    const controller = new AbortController();
    const probe = stuckAfter([1]);
    const stream = AsyncStream.of(probe.source)
      .map(String)
      .filter(() => false);
    const result = stream.abortable(controller.signal).toArray();
    await nextTurn();
    controller.abort(failure);
    expect(probe.closes).toBe(1);
    await expect(result).rejects.toBe(failure);
  });

  test("closes the source while no read is pending, and does not wait for that", async () => {
    const controller = new AbortController();
    const source = { next: () => ({ value: 1 }), return: jest.fn(() => new Promise(() => {})) };
    const items = flow.abortable(source, controller.signal);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    await items.next();
    controller.abort(failure);
    expect(source.return).toHaveBeenCalledTimes(1);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    await expect(items.next()).rejects.toBe(failure);
    expect(await items.next()).toEqual({ done: true, value: undefined });
  });
});

test("a source's error comes after a full buffer, and after a part chunk", async () => {
  const [first, second] = [failingAfter([1, 2, 3]), failingAfter([1, 2, 3])];
  const withError = (items) => toArrayAsync(single.catchErrorAsync(items, (error) => [error]));
  const buffered = flow.buffer(first.source, 2, { overflow: "dropNewest" });
  await buffered.next();
  await nextTurn();
  expect(first.state).toBe("failed");
  expect(await withError(buffered)).toEqual([2, 3, first.error]);
  const chunks = flow.chunkwiseTimed(second.source, 2, Infinity);
  expect(await withError(chunks)).toEqual([[1, 2], [3], second.error]);
});

test("a pause for the event loop has one wake-up, however many sources arrive in it", async () => {
  const pauses = jest.spyOn(Timer.prototype, "fireAfterIo");
  let time = performance.now();
  const clock = jest.spyOn(performance, "now").mockImplementation(() => (time += 10));
  async function* twoItems(n) {
    yield* [n, n];
  }
  const { signal } = new AbortController();
  const options = { concurrency: 200, signal };
  const items = flow.flatMapConcurrent(Array(200).keys(), twoItems, options);
  const wakes = jest.spyOn(Timer.prototype, "fire");
  try {
    expect(await toArrayAsync(items)).toHaveLength(400);
    expect(pauses).toHaveBeenCalled();
    expect(pauses.mock.calls.length).toBeLessThanOrEqual(wakes.mock.calls.length + 1);
  } finally {
    for (const spy of [pauses, clock, wakes]) spy.mockRestore();
  }
});
