import fc from "fast-check";
import { AsyncStream, byValue, flow, transform } from "../../src/index.js";
import { whole } from "../harness/arbitraries.js";
import { nextTurn, Probe } from "../harness/probe.js";
import { heldCalls } from "./heldCalls.js";
import { forScenarios } from "./scenario.js";

const failure = new Error("failure");
const upTo = (length) => [...Array(length).keys()];

/** Runs the items 0, 1, 2 and so on, whose keys are the letters of `keys`. Gives results, then the error. */
function begin(keys, options, name = "mapConcurrent") {
  const held = heldCalls();
  const probe = new Probe(upTo(keys.length));
  const run = flow[name](probe.source, held.callback, { serialBy: (n) => keys[n], ...options });
  const outcome =
    run instanceof Promise
      ? run.catch((error) => error)
      : AsyncStream.of(run)
          .catchError((error) => [error])
          .toArray();
  return { ...held, probe, outcome };
}

describe.each(["mapConcurrent", "tryMapConcurrent", "forEachConcurrent"])("%s", (name) => {
  test("an item that waits for its key takes no slot", async () => {
    const { started, settle, outcome } = begin("aaaaab", { concurrency: 4 }, name);
    await nextTurn();
    expect(started()).toEqual([0, 5]);
    for (const n of [0, 1, 2, 3]) {
      await settle(n);
      expect(started()).toEqual([...upTo(n + 2), 5]);
    }
    await settle(4);
    await settle(5);
    await outcome;
  });

  test("reading pauses while more than buffer items wait", async () => {
    const { probe, settle } = begin("a".repeat(20), { concurrency: Infinity, buffer: 3 }, name);
    await nextTurn();
    expect(probe.reads).toBe(1 + 3 + 1);
    await settle(0);
    expect(probe.reads).toBe(6);
  });

  test.each([
    ["identity", (n) => [n % 2], [0, 1, 2, 3]],
    ["value", byValue((n: number) => [n % 2]), [0, 1]],
    ["value, awaited", byValue(async (n: number) => ({ odd: n % 2 })), [0, 1]],
    ["NaN and undefined", (n) => (n % 2 ? NaN : undefined), [0, 1]],
  ])("compares keys by %s", async (_, serialBy, expected) => {
    const { started } = begin("four", { concurrency: 4, serialBy }, name);
    await nextTurn();
    expect(started()).toEqual(expected);
  });
});

test("a call may change the content of its key", async () => {
  const items = [{ id: 1 }, { id: 1 }, { id: 1 }];
  const results = flow.mapConcurrent(items, async (item, { index }) => (item.id += index + 1), {
    concurrency: 2,
    serialBy: byValue(),
  });
  expect(await transform.toArrayAsync(results)).toEqual([2, 3, 4]);
});

test("a long queue of calls that return no promise does not grow the stack", async () => {
  const stream = AsyncStream.ofRange(30_000).mapConcurrent((n) => (n === 0 ? nextTurn() : n), {
    concurrency: 2,
    buffer: Infinity,
    serialBy: () => "same",
  });
  expect(await stream.toLast()).toBe(29_999);
});

describe("after a failed call", () => {
  test("the earlier items still run, and no later one does", async () => {
    const { started, settle, outcome } = begin("aabab", { concurrency: 4 });
    await settle(2, failure);
    await settle(0);
    await settle(1);
    expect([await outcome, started()]).toEqual([
      [0, 1, failure],
      [0, 1, 2],
    ]);
  });

  test("no waiting item runs if there is no order", async () => {
    const { started, settle, outcome } = begin("aabb", { concurrency: 4 }, "forEachConcurrent");
    await settle(2, failure);
    await settle(0);
    expect([await outcome, started()]).toEqual([failure, [0, 2]]);
  });

  test("tryMapConcurrent goes on with the same key", async () => {
    const { settle, outcome } = begin("aa", { concurrency: 2 }, "tryMapConcurrent");
    await settle(0, failure);
    await settle(1);
    expect((await outcome).map(({ ok }) => ok)).toEqual([false, true]);
  });
});

test("the error of a key comes after the items before it, and closes the source", async () => {
  const serialBy = (n) => (n === 2 ? Promise.reject(failure) : "a");
  const { settle, outcome, probe } = begin("four", { concurrency: 2, serialBy });
  await nextTurn();
  await settle(0);
  await settle(1);
  expect([await outcome, probe.closes]).toEqual([[0, 1, failure], 1]);
});

test("forEachConcurrent has no use for buffer without serialBy", async () => {
  const probe = new Probe([1]);
  await flow.forEachConcurrent(probe.source, String, { concurrency: 1, buffer: -1 });
  expect(probe.state).toBe("ended");
});

test("each key runs alone and in order, within the limits, however the run ends", () =>
  forScenarios(
    {
      keys: fc.array(whole(0, 2), { maxLength: 12, size: "max" }),
      concurrency: whole(1, 4),
      buffer: whole(0, 3),
      ordered: fc.boolean(),
    },
    async (scenario, { keys, ...options }) => {
      const { delivered, faults, probes, plan } = scenario;
      const busyKeys = new Set();
      const started = [];
      const mapper = async (n, { signal, index }) => {
        const isSkipping = keys.some(
          (key, at) => at < n && key === keys[n] && !started.includes(at),
        );
        if (busyKeys.has(keys[n]) || isSkipping) faults.push(`${n} is out of turn`);
        if (busyKeys.add(keys[n]).size > options.concurrency) faults.push("too many calls");
        if (signal.aborted || index !== n) faults.push("a wrong context");
        started.push(n);
        await scenario.work(n, signal);
        busyKeys.delete(keys[n]);
        return n;
      };
      scenario.invariant = () => {
        const read = Math.min(probes[0].reads, keys.length);
        if (read - delivered.length > options.concurrency + options.buffer)
          faults.push("too far ahead");
        if (read - started.length > options.buffer + 1) faults.push("too many wait");
      };
      const error = await scenario.run(
        flow.mapConcurrent(scenario.source(upTo(keys.length)), mapper, {
          ...options,
          serialBy: (n: number) => keys[n],
          signal: scenario.signal,
        }),
      );
      if (options.ordered) expect(delivered).toEqual(upTo(delivered.length));
      if (options.ordered && plan.trouble === "callback" && error)
        expect(delivered).toHaveLength(plan.at);
      if (scenario.ending === "end" || error === probes[0].error)
        expect(delivered.toSorted((a, b) => a - b)).toEqual(upTo(probes[0].reads - 1));
    },
  ));
