import { AsyncStream, flow, infinite, transform } from "../../src/index.js";
import { whole } from "../harness/arbitraries.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";
import { heldCalls } from "./heldCalls.js";
import { forScenarios } from "./scenario.js";
import { at, sleep, timeline } from "./timeline.js";

const failure = new Error("failure");
const upTo = (length) => [...Array(length).keys()];

describe("on a fake clock", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  const slowly = (item) => sleep(50).then(() => item);

  test("mapLatest yields only the calls that finish before the next item", async () => {
    expect(await timeline(flow.mapLatest(at(0, 10, 100, 120), slowly))).toEqual([
      [60, 10],
      [170, 120],
    ]);
  });

  test("mapLatest keeps a finished result for a busy consumer", async () => {
    expect(await timeline(flow.mapLatest(at(0, 100, 110, 200), slowly), 250)).toEqual([
      [50, 0],
      [300, 110],
      [350, 200],
    ]);
  });

  test("flatMapLatest switches at each item, and reads the last source to its end", async () => {
    const ticks = (item) =>
      AsyncStream.ofInterval(10)
        .map((n) => `${item}:${n}`)
        .limit(3);
    expect(await timeline(flow.flatMapLatest(at(0, 25), ticks))).toEqual([
      [10, "0:0"],
      [20, "0:1"],
      [35, "25:0"],
      [45, "25:1"],
      [55, "25:2"],
    ]);
  });
});

describe.each(["mapLatest", "flatMapLatest"])("%s", (name) => {
  function begin() {
    const held = heldCalls();
    const items = flow.channel({ capacity: 1 });
    const send = (item) => items.send(item).then(nextTurn);
    return { ...held, items, send, results: flow[name](items, held.callback) };
  }

  test("aborts each call's own signal, and drops its result or error", async () => {
    const { calls, settle, send, items, results } = begin();
    const all = transform.toArrayAsync(results);
    for (const item of "abc") await send(item);
    expect([..."abc"].map((item) => calls[item].signal.aborted)).toEqual([true, true, false]);
    expect(calls["b"].signal.reason.name).toBe("AbortError");
    items.close();
    await settle("a", failure);
    await settle("b");
    await settle("c");
    expect([await all, calls["c"].signal.aborted]).toEqual([["c"], false]);
  });

  test("does not abort a call that has finished", async () => {
    const { calls, settle, send, results } = begin();
    void transform.toArrayAsync(results);
    await send("a");
    await settle("a");
    await send("b");
    await results.return();
    expect([calls["a"].signal.aborted, calls["b"].signal.aborted]).toEqual([false, true]);
  });

  test("fails with the error of the latest call", async () => {
    const { settle, send, results } = begin();
    const outcome = results.next().catch((error) => error);
    await send("a");
    await settle("a", failure);
    expect(await outcome).toBe(failure);
    await expect(send("b")).rejects.toThrow("the reader has left");
  });

  test("waits for the last call before the source's error only in mapLatest", async () => {
    const { settle, send, items, results } = begin();
    const all = AsyncStream.of(results)
      .catchError((error) => [error])
      .toArray();
    await send("a");
    items.fail(failure);
    await nextTurn();
    await settle("a");
    expect(await all).toEqual(name === "mapLatest" ? ["a", failure] : [failure]);
  });

  test("starts no call once a listener of the signal has stopped the run", async () => {
    const { calls, send, results } = begin();
    const read = results.next();
    await send("a");
    calls["a"].signal.addEventListener("abort", () => void results.return());
    await send("b");
    expect([(await read).done, Object.keys(calls)]).toEqual([true, ["a"]]);
  });

  test("finalize's grace covers a call that was aborted", async () => {
    const { settle, send, items, results } = begin();
    const callback = jest.fn();
    const run = AsyncStream.of(results).finalize(callback, { graceMs: Infinity }).toArray();
    for (const item of "ab") await send(item);
    items.close();
    await settle("b");
    expect(callback).not.toHaveBeenCalled();
    await settle("a");
    expect(await run).toEqual(["b"]);
  });

  test("keeps the order and the last item, and one live call, however the run ends", () =>
    forScenarios({ length: whole(0, 7) }, async (scenario, { length }) => {
      const { delivered, probes, faults } = scenario;
      const unfinished = new Set<AbortSignal>();
      const inners = [];
      const mapper = async (n, { signal, index }) => {
        if ([...unfinished].some(({ aborted }) => !aborted)) faults.push("two live calls");
        if (index !== n) faults.push("a wrong index");
        unfinished.add(signal);
        await scenario.work(n, signal).finally(() => unfinished.delete(signal));
        if (name === "mapLatest") return 2 * n + 1;
        inners.push(new Probe([2 * n, 2 * n + 1], true, { pause: scenario.pause }));
        return inners.at(-1).source;
      };
      const results = flow[name](scenario.source(upTo(length)), mapper);
      const error = await scenario.run(flow.abortable(results, scenario.signal));
      expect(inners.flatMap((inner) => inner.faults)).toEqual([]);
      expect(delivered).toEqual([...new Set(delivered)].sort((a, b) => a - b));
      if (scenario.ending === "end" || (name === "mapLatest" && error === probes[0].error))
        expect(delivered.at(-1) ?? -1).toBe(2 * (probes[0].reads - 1) - 1);
    }));
});

describe("flatMapLatest", () => {
  test("closes the inner source while the consumer is busy, and ignores an error from that", async () => {
    const inner = new Probe([1, 2], true, { failsToClose: true });
    const second = deferred();
    const results = flow.flatMapLatest([inner.source, second.promise], (source) => source);
    await results.next();
    second.resolve([3]);
    await nextTurn();
    expect(inner.closes).toBe(1);
    expect(await transform.toArrayAsync(results)).toEqual([3]);
  });

  test("reports the source's error without waiting for an inner source that is silent", async () => {
    const rooms = flow.channel<string>({ capacity: 1 });
    const messages = flow.channel<string>({ capacity: 1 });
    const all = AsyncStream.of(rooms)
      .flatMapLatest(() => messages)
      .catchError((error) => [error])
      .toArray();
    await rooms.send("lobby");
    await messages.send("hello");
    await nextTurn();
    rooms.fail(failure);
    expect(await all).toEqual(["hello", failure]);
    await expect(messages.send("late")).rejects.toThrow("the reader has left");
  });

  test("switches away from an inner source that is always ready", async () => {
    const results = AsyncStream.of(flow.delay([1, 2], 1)).flatMapLatest((n) => infinite.repeat(n));
    expect(await results.filter((n) => n === 2).toFirst()).toBe(2);
  });
});
