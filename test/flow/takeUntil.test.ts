import { getEventListeners } from "node:events";
import fc from "fast-check";
import { AsyncStream, flow, single } from "../../src/index.js";
import { whole } from "../harness/arbitraries.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";
import { forScenarios } from "./scenario.js";

const failure = new Error("failure");
const DONE = { done: true, value: undefined };
const upTo = (length) => [...Array(length).keys()];

const STOPS = {
  signal() {
    const controller = new AbortController();
    return { stop: controller.signal, fire: () => controller.abort() };
  },
  promise() {
    const { promise, resolve } = deferred();
    return { stop: promise, fire: resolve };
  },
};

describe.each(Object.entries(STOPS))("with a %s", (_, makeStop) => {
  test("ends during a stuck read, and later steps finish what they hold", async () => {
    const { stop, fire } = makeStop();
    const probe = new Probe([1, 2, 3], true, { stallAt: 3 });
    const ending = jest.fn();
    const chunks = AsyncStream.of(probe.source)
      .takeUntil(stop)
      .chunkwise(2)
      .finalize(ending)
      .toArray();
    await nextTurn();
    fire();
    expect([await chunks, probe.closes]).toEqual([[[1, 2], [3]], 1]);
    expect(ending.mock.calls).toEqual([[{ outcome: "end" }]]);
  });

  test("does not wait for a generator that is stuck in an await", async () => {
    const { stop, fire } = makeStop();
    async function* stuck() {
      yield await new Promise(() => {});
    }
    const read = flow.takeUntil(stuck(), stop).next();
    await nextTurn();
    fire();
    expect(await read).toEqual(DONE);
  });

  test("closes the source while the consumer is busy, and passes on an error from that", async () => {
    const { stop, fire } = makeStop();
    const probe = new Probe([1, 2], true, { failsToClose: true });
    const items = flow.takeUntil(probe.source, stop);
    await items.next();
    fire();
    await nextTurn();
    expect([probe.reads, probe.closes]).toEqual([1, 1]);
    await expect(items.next()).rejects.toBe(probe.closeError);
  });

  test("awaits the closing of a source that is not in a read", async () => {
    const { stop, fire } = makeStop();
    const probe = new Probe([1, 2], true, { pause: nextTurn });
    await AsyncStream.of(probe.source).takeUntil(stop).forEach(fire);
    expect([probe.reads, probe.state]).toEqual([1, "closed"]);
  });

  test("yields the item during whose read it fired, and no other", async () => {
    const { stop, fire } = makeStop();
    const numbers = AsyncStream.of(single.peek(upTo(9), (n) => n === 2 && fire()));
    expect(await numbers.takeUntil(stop).toArray()).toEqual([0, 1, 2]);
  });

  test("yields an item that the source gave out just before", async () => {
    const { stop, fire } = makeStop();
    const answer = deferred();
    const items = AsyncStream.of({ next: () => answer.promise })
      .takeUntil(stop)
      .toArray();
    await nextTurn();
    answer.resolve({ done: false, value: "last" });
    fire();
    expect(await items).toEqual(["last"]);
  });

  test("a timer can stop a source that is always ready, and no item is lost", async () => {
    const { stop, fire } = makeStop();
    let given = 0;
    const source = { next: async () => ({ done: false, value: given++ }) };
    setTimeout(fire, 10);
    expect(await AsyncStream.of(source).takeUntil(stop).toCount()).toBe(given);
  });

  test("yields all that came before the stop, however the run ends", () =>
    forScenarios({ length: whole(0, 9), after: fc.nat(8) }, async (scenario, { length, after }) => {
      const { stop, fire } = makeStop();
      const source = scenario.source(upTo(length));
      const [probe] = scenario.probes;
      let steps = 0;
      let readsAtStop = Infinity;
      scenario.invariant = () => steps++ === after && ((readsAtStop = probe.reads), fire());
      // To a scenario, only the end of its source is a normal end, so a stop is made an error.
      const stopped = new Error("stopped");
      scenario.errors.push(stopped);
      const results = AsyncStream.of(source)
        .takeUntil(stop)
        .finalize(
          ({ outcome }) => outcome === "end" && probe.closes > 0 && Promise.reject(stopped),
        );
      if (scenario.plan.trouble === "none") scenario.plan.trouble = "callback";
      const error = await scenario.run(results.abortable(scenario.signal));
      expect(scenario.delivered).toEqual(upTo(scenario.delivered.length));
      expect(probe.reads).toBeLessThanOrEqual(readsAtStop);
      if (error === stopped)
        expect(scenario.delivered.length).toBeGreaterThanOrEqual(probe.reads - 1);
    }));
});

test("a rejected stop fails the run during a stuck read", async () => {
  const { promise, reject } = deferred();
  const probe = new Probe([], true, { stallAt: 0 });
  const read = flow.takeUntil(probe.source, promise).next();
  await nextTurn();
  reject(failure);
  await expect(read).rejects.toBe(failure);
  expect(probe.closes).toBe(1);
});

test("a stop that rejects before the run waits for it, and fails each run", async () => {
  const stream = AsyncStream.of([1]).takeUntil(Promise.reject(failure));
  await nextTurn();
  await expect(stream.toArray()).rejects.toBe(failure);
  await expect(stream.toArray()).rejects.toBe(failure);
});

test("finished runs leave nothing on a stop that has not fired", async () => {
  const { signal } = new AbortController();
  const pending = { then: jest.fn() };
  for (const stop of [signal, pending, signal, pending])
    await AsyncStream.of([1, 2]).takeUntil(stop).toFirst();
  expect([getEventListeners(signal, "abort"), pending.then.mock.calls.length]).toEqual([[], 1]);
});

test("any number of runs add one reaction to a native promise", async () => {
  const pending = new Promise(() => {});
  const then = jest.spyOn(Promise.prototype, "then");
  for (let run = 0; run < 3; run++) await AsyncStream.of([1]).takeUntil(pending).toFirst();
  const reactions = then.mock.contexts.filter((promise) => promise === pending);
  then.mockRestore();
  expect(reactions).toHaveLength(1);
});

test("names takeWhile to a predicate", () => {
  expect(() => flow.takeUntil([1], (() => true) as never)).toThrow(/use takeWhile/);
});

describe("a stop that is no native promise", () => {
  class Traced extends Promise<unknown> {
    override then(onValue?, onError?) {
      return super.then(onValue, onError) as never;
    }
  }

  test("fails the run if it rejected before the first read", async () => {
    const stream = AsyncStream.of([1]).takeUntil(Traced.reject(failure));
    const items = flow.takeUntil([1], Traced.reject(failure));
    await nextTurn();
    await expect(stream.toArray()).rejects.toBe(failure);
    await expect(items.next()).rejects.toBe(failure);
  });

  test("may call back at once, or throw", async () => {
    const until = (then) => AsyncStream.of([1]).takeUntil({ then }).toArray();
    expect(await until((resolve) => resolve())).toEqual([]);
    await expect(until((_, reject) => reject(failure))).rejects.toBe(failure);
    await expect(until(() => JSON.parse("{"))).rejects.toThrow("JSON");
  });
});
