import { AsyncStream, single, Stream, transform } from "../../src/index.js";
import { nextTurn, Probe } from "../harness/probe.js";
import { bothForms, fail, failure } from "./forms.js";

describe.each(bothForms)("$title", ({ isAsync, ops, toArray }) => {
  const probeOf = (behaviour = {}) => new Probe([1, 2], isAsync, { pause: nextTurn, ...behaviour });

  describe("catchError", () => {
    test("closes the failed chain before it recovers, whatever the closing throws", async () => {
      const probe = probeOf({ failsToClose: true });
      const failing = ops.map(probe.source, (n) => (n > 1 ? fail() : n));
      const recovered = ops.catchError(failing, (...given) => [given, probe.state]);
      expect(await toArray(recovered)).toEqual([1, [failure], "closed"]);
      expect(probe.faults).toEqual([]);
    });

    test.each([undefined, null])("ends if recover returns %s", async (nothing) => {
      const probe = probeOf({ failAt: 1 });
      expect(await toArray(ops.catchError(probe.source, () => nothing))).toEqual([1]);
      expect(probe.faults).toEqual([]);
    });

    test("recovers only once", async () => {
      const fallback = probeOf({ failAt: 1 });
      const recover = jest.fn(() => fallback.source);
      await expect(toArray(ops.catchError(ops.map([1], fail), recover))).rejects.toBe(
        fallback.error,
      );
      expect(recover).toHaveBeenCalledTimes(1);
    });

    test("closes the fallback on an early exit", async () => {
      const fallback = probeOf();
      await toArray(
        ops.limit(
          ops.catchError(ops.map([1], fail), () => fallback.source),
          1,
        ),
      );
      expect([fallback.reads, fallback.state]).toEqual([1, "closed"]);
    });

    test("leaves a later step's error alone", async () => {
      await expect(
        toArray(
          ops.map(
            ops.catchError([1], () => []),
            fail,
          ),
        ),
      ).rejects.toBe(failure);
    });

    test("refuses a fallback that is not a source", async () => {
      await expect(toArray(ops.catchError(ops.map([1], fail), () => 1))).rejects.toThrow(
        "recover() must be",
      );
    });
  });

  describe("finalize", () => {
    /** Each call of the callback, with the state that the source was in. */
    async function endingsOf(use, probe = probeOf()) {
      const calls = [];
      const iterator = ops.finalize(probe.source, (ending) => calls.push([ending, probe.state]));
      await (async () => use(iterator))().catch(() => {});
      const callsInTime = [...calls];
      await iterator.next();
      await iterator.return();
      expect(calls).toEqual(callsInTime);
      return calls;
    }
    const exited = [[{ outcome: "exit" }, "closed"]];

    test("reports the end", async () => {
      expect(await endingsOf(toArray)).toEqual([[{ outcome: "end" }, "ended"]]);
    });

    test("reports an exit, also before the first read or when closing fails", async () => {
      expect(await endingsOf((items) => toArray(ops.limit(items, 2)))).toEqual(exited);
      expect(await endingsOf((items) => items.return())).toEqual(exited);
      expect(await endingsOf((items) => items.return(), probeOf({ failsToClose: true }))).toEqual(
        exited,
      );
    });

    test("reports a later step's failure as an exit", async () => {
      const failOnLast = (items) => toArray(ops.map(items, (n) => n === 2 && fail()));
      expect(await endingsOf(failOnLast)).toEqual(exited);
    });

    test("reports the source's error, and one that is thrown in", async () => {
      const probe = probeOf({ failAt: 1 });
      expect(await endingsOf((items) => toArray(ops.map(items, String)), probe)).toEqual([
        [{ outcome: "error", error: probe.error }, "failed"],
      ]);
      expect(await endingsOf((items) => items.throw(failure))).toEqual([
        [{ outcome: "error", error: failure }, "closed"],
      ]);
    });

    test("never reports the end to a terminal that throws", async () => {
      const callback = jest.fn();
      const stream = (isAsync ? AsyncStream : Stream).of([1]).finalize(callback);
      await expect((async () => stream.forEach(fail))()).rejects.toBe(failure);
      expect(callback.mock.calls).toEqual([[expect.not.objectContaining({ outcome: "end" })]]);
    });

    test.each(["forEach", "find", "allMatch", "toMax", "toGroups"])(
      "reports the error of a callback of %s",
      async (terminal) => {
        const callback = jest.fn();
        const stream = (isAsync ? AsyncStream : Stream).of([1]).finalize(callback);
        await expect((async () => stream[terminal](fail))()).rejects.toBe(failure);
        expect(callback.mock.calls).toEqual([[{ outcome: "error", error: failure }]]);
      },
    );

    test("lets the source's error win over the callback's", async () => {
      const probe = probeOf({ failAt: 0 });
      await expect(toArray(ops.finalize(probe.source, fail))).rejects.toBe(probe.error);
    });
  });

  describe("reportProgress", () => {
    beforeEach(() => jest.useFakeTimers());
    afterEach(() => jest.useRealTimers());

    /** The reports on items that take these times to read. */
    async function reportsOn(durations, options, take = Infinity) {
      const reports = [];
      const slow = ops.peek(durations, (ms) => jest.advanceTimersByTime(ms));
      const items = ops.reportProgress(slow, (progress) => reports.push(progress), options);
      jest.advanceTimersByTime(9000);
      await toArray(ops.limit(items, take));
      return reports;
    }

    test("reports at most every 500 ms from the first read, and at the end", async () => {
      expect(await reportsOn([250, 250, 499, 1001, 0])).toEqual([
        { count: 2, elapsedMs: 500, perSecond: 4, done: false },
        { count: 4, elapsedMs: 2000, perSecond: 2, done: false },
        { count: 5, elapsedMs: 2000, perSecond: 2.5, done: true },
      ]);
    });

    test("reports an empty input", async () => {
      expect(await reportsOn([])).toEqual([{ count: 0, elapsedMs: 0, perSecond: 0, done: true }]);
    });

    test("does not report an early exit as done", async () => {
      expect(await reportsOn([0, 0, 0], { intervalMs: 0 }, 2)).toMatchObject([
        { count: 1, done: false },
        { count: 2, done: false },
      ]);
    });
  });

  test("peek calls back as each item passes", async () => {
    const seen = [];
    const peeked = ops.peek([1, 2, 3], (...given) => seen.push(given));
    expect(await toArray(ops.map(peeked, () => seen.length))).toEqual([1, 2, 3]);
    expect(seen).toEqual([[1], [2], [3]]);
  });
});

test.each(["finalizeAsync", "peekAsync", "reportProgressAsync"])(
  "%s awaits its callback",
  async (name) => {
    let isOver = false;
    await transform.toArrayAsync(single[name]([1], () => nextTurn().then(() => (isOver = true))));
    expect(isOver).toBe(true);
  },
);

test("twins await the values that they give out as items", async () => {
  const promised = Promise.resolve(5);
  const results = [
    single.repeatAsync(promised, 2),
    single.defaultIfEmptyAsync([], promised),
    single.intersperseAsync([1, 2], promised),
    single.accumulateAsync([1], (sum, n) => sum + n, promised),
    single.valuesAsync({ key: promised }),
    single.walkAsync(promised, (n) => (n === 5 ? [Promise.resolve(6)] : [])),
  ].map((items) => transform.toArrayAsync(single.mapAsync(items, String)));
  expect((await Promise.all(results)).map(String)).toEqual([
    "5,5",
    "5",
    "1,5,2",
    "5,6",
    "5",
    "5,6",
  ]);
});
