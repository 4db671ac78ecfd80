import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { infinite, multi, single, transform } from "../../src/index.js";
import { anyItem, runs, whole } from "../harness/arbitraries.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";

const DONE = { done: true, value: undefined };
const item = (value) => ({ done: false, value });

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

async function countAlive(references) {
  await nextTurn();
  collectGarbage();
  return references.filter((reference) => reference.deref()).length;
}

describe.each([
  { name: "tee", isAsync: false, map: single.map },
  { name: "teeAsync", isAsync: true, map: single.mapAsync },
])("$name", ({ name, isAsync, map }) => {
  const tee = transform[name];

  test("branches act as separate readers under any order of calls, on one reading", () => {
    const method = fc.constantFrom("next", "next", "next", "valid", "current", "return");
    const calls = fc.array(fc.tuple(whole(0, 2), method), { maxLength: 30, size: "max" });
    const data = fc.array(anyItem, { maxLength: 4 });
    return fc.assert(
      fc.asyncProperty(data, fc.boolean(), calls, async (items, fails, calls) => {
        const probe = new Probe(items, isAsync, fails ? { failAt: items.length } : {});
        const branches = tee(probe.source, 3);
        const positions = [0, 0, 0];
        let reads = 0;
        for (const [at, method] of calls) {
          const position = method === "return" ? Infinity : positions[at];
          const answer = (async () => branches[at][method]())();
          if (position <= items.length) reads = Math.max(reads, position + 1);
          if (fails && position === items.length) {
            await expect(answer).rejects.toBe(probe.error);
            positions[at] = Infinity;
          } else {
            const next = position < items.length ? item(items[position]) : DONE;
            const answers = { next, return: DONE, valid: !next.done, current: next.value };
            expect(await answer).toEqual(answers[method]);
            positions[at] = position + Number(method === "next");
          }
          expect(probe.reads).toBe(reads);
          const isAbandoned = reads <= items.length && positions.every((each) => each === Infinity);
          expect(probe.closes).toBe(Number(isAbandoned));
        }
        for (const branch of branches) await branch.return();
        expect(probe.faults).toEqual([]);
      }),
      runs(150),
    );
  });

  test("holds only what an open branch has yet to read", async () => {
    const references = [];
    const tracked = () => {
      const value = {};
      references.push(new WeakRef(value));
      return value;
    };
    const [fast, slow, idle] = tee(map(infinite.count(), tracked), 3);
    const advance = async (branch, count) => {
      while (count-- > 0) await branch.next();
    };
    await advance(fast, 100);
    await advance(slow, 60);
    await idle.valid();
    expect(await countAlive(references)).toBe(100);
    await idle.return();
    expect(await countAlive(references)).toBe(40);
    await advance(slow, 40);
    expect(await countAlive(references)).toBe(0);
    expect([await fast.valid(), await slow.valid(), await idle.valid()]).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("closes the source at once when a step before it fails, even with undefined", async () => {
    const probe = new Probe([1, 2], isAsync);
    const failing = () => {
      throw undefined;
    };
    for (const branch of tee(map(probe.source, failing), 2)) {
      await expect((async () => branch.next())()).rejects.toBeUndefined();
      expect([probe.reads, probe.state]).toEqual([1, "closed"]);
    }
  });

  test("closes the source if there are no branches", async () => {
    const probe = new Probe([1], isAsync);
    expect(tee(probe.source, 0)).toEqual([]);
    await nextTurn();
    expect([probe.reads, probe.state]).toEqual([0, "closed"]);
  });
});

describe("teeAsync, read concurrently", () => {
  test("reads each item once, and fails every branch at the same position", async () => {
    const probe = new Probe([1, 2], true, { failAt: 2, pause: nextTurn });
    const outcomes = transform
      .teeAsync(probe.source, 3)
      .map((branch) => Promise.allSettled([1, 2, 3, 4].map(() => branch.next())));
    for (const outcome of await Promise.all(outcomes)) {
      expect(outcome.map(({ value, reason }) => value ?? reason)).toEqual([
        item(1),
        item(2),
        probe.error,
        DONE,
      ]);
    }
    expect([probe.reads, probe.faults]).toEqual([3, []]);
  });

  test.each([0, 1])("lets branch %i leave during a shared read", async (leaving) => {
    const gate = deferred();
    const probe = new Probe([1], true, { pause: () => gate.promise });
    const branches = transform.teeAsync(probe.source, 2);
    const reads = branches.map((branch) => branch.next());
    await branches[leaving].return();
    expect(await reads[leaving]).toEqual(DONE);
    expect(probe.closes).toBe(0);
    gate.resolve();
    expect(await reads[1 - leaving]).toEqual(item(1));
  });

  test("keeps the error of a read whose branch has left for the others", async () => {
    const probe = new Probe([], true, { failAt: 0, pause: nextTurn });
    const [leaving, staying] = transform.teeAsync(probe.source, 2);
    await Promise.all([leaving.next(), leaving.return()]);
    await nextTurn();
    await expect(staying.next()).rejects.toBe(probe.error);
  });

  test("does not let a read that another branch left stuck hold up the closing of a neighbour", async () => {
    const stuck = (async function* () {
      yield new Promise(() => {});
    })();
    const neighbour = new Probe([1], true);
    const [leaving, staying] = transform.teeAsync(stuck, 2);
    await Promise.all([leaving.next(), leaving.return()]);
    multi.zipAsync(neighbour.source, staying).return();
    await nextTurn();
    expect(neighbour.state).toBe("closed");
  });
});
