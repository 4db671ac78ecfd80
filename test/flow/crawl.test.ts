import fc from "fast-check";
import { AsyncStream, byValue, flow, transform } from "../../src/index.js";
import { whole } from "../harness/arbitraries.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";
import { forScenarios } from "./scenario.js";

const { toArrayAsync } = transform;
const failure = new Error("failure");
const same = (item) => item;

test("an added job starts while the call that added it still runs, and the seeds are stuck", async () => {
  const child = deferred();
  const seeds = new Probe(["parent"], true, { stallAt: 1 });
  const visit = async (name, { add }) => {
    if (name === "child") return (child.resolve(), name);
    add("child");
    await child.promise.then(nextTurn);
    return name;
  };
  const results = AsyncStream.of(seeds.source).crawl(visit, { concurrency: 2 });
  expect([await results.limit(2).toArray(), seeds.closes]).toEqual([["child", "parent"], 1]);
});

test("one slot takes any number of added jobs, and any depth", async () => {
  const wide = (n, { add }) => n === 0 && Array(20_000).fill(1).forEach(add);
  const deep = (n, { add }) => n < 20_000 && add(n + 1);
  for (const visit of [wide, deep])
    expect(await AsyncStream.of([0]).crawl(visit, { concurrency: 1 }).toCount()).toBe(20_001);
});

test("a slow reader holds back new jobs", async () => {
  const visit = jest.fn(async (n, { add }) => [add(n), add(n)]);
  const results = flow.crawl([0], visit, { concurrency: 3 });
  await results.next();
  await nextTurn();
  expect(visit).toHaveBeenCalledTimes(1 + 2 * 3);
  await results.return();
});

test.each([
  ["returned", () => 1],
  ["resolved", async () => 1],
  ["rejected", () => Promise.reject(failure)],
])("add throws once its call has %s", async (_, finish) => {
  let late;
  const visit = (_, { add }) => ((late = add), finish());
  await flow.crawl([1, 2], visit, { concurrency: 1 }).next().catch(same);
  await nextTurn();
  expect(() => late(2)).toThrow("flow.crawl: add was called after");
});

test("add does nothing in a call that outlives the run", async () => {
  const gate = deferred();
  const calls = [];
  const visit = (n, { add }) => (calls[n] = n === 0 ? n : gate.promise.then(() => add(2)));
  await AsyncStream.of([0, 1]).crawl(visit, { concurrency: 2 }).toFirst();
  gate.resolve();
  await calls[1];
  await nextTurn();
  expect(calls).toHaveLength(2);
});

test.each([
  ["sync", byValue()],
  ["async", byValue(async (cell) => cell)],
])("honours a %s key by value, anew on each run", async (_, key) => {
  const visit = ([x, y], { add }) => (add([(x + 1) % 3, y]), add([x, (y + 1) % 3]));
  const cells = AsyncStream.of([[0, 0]]).crawl(visit, { concurrency: 2, key });
  expect([await cells.toCount(), await cells.toCount()]).toEqual([9, 9]);
});

test("awaits an added promise before it takes the key", async () => {
  const visit = (n, { add }) => (add(Promise.resolve((n + 1) % 3)), n);
  expect(await toArrayAsync(flow.crawl([0], visit, { concurrency: 2, key: same }))).toEqual([
    0, 1, 2,
  ]);
});

test.each([0, 1])("the error of the key of item %i fails the run", async (bad) => {
  const throwing = (n) => {
    if (n === bad) throw failure;
  };
  for (const key of [throwing, async (n) => throwing(n)]) {
    const seeds = new Probe([0], true, { stallAt: 1 });
    const results = flow.crawl(seeds.source, (_, { add }) => add(1), { concurrency: 2, key });
    await expect(toArrayAsync(results)).rejects.toBe(failure);
    expect(seeds.closes).toBe(1);
  }
});

test("a timer can abort endless jobs, and endless seeds that were all seen", async () => {
  for (const key of [undefined, () => "same"]) {
    const options = { concurrency: 2, key, signal: AbortSignal.timeout(5) };
    const endless = AsyncStream.ofCount().crawl((n, { add }) => add(n), options);
    await expect(endless.toCount()).rejects.toMatchObject({ name: "TimeoutError" });
  }
});

test("visits each node that can be reached once, within its limits, however the run ends", () => {
  const nodes = fc.array(whole(0, 7), { maxLength: 3 });
  const links = fc.array(nodes, { minLength: 8, maxLength: 8 });
  return forScenarios(
    { seeds: nodes, links, concurrency: whole(1, 4), isKeyAsync: fc.boolean() },
    async (scenario, { seeds, links, concurrency, isKeyAsync }) => {
      const { delivered, faults, signal } = scenario;
      const visited = [];
      let running = 0;
      const visit = async (node, { add, index, signal }) => {
        if (++running > concurrency) faults.push("too many calls");
        if (signal.aborted || index !== visited.length) faults.push("a wrong context");
        if (visited.includes(node)) faults.push(`${node} is visited twice`);
        visited.push(node);
        links[node].slice(0, 1).forEach(add);
        await scenario.work(index, signal);
        links[node].slice(1).forEach(add);
        running--;
        return node;
      };
      scenario.invariant = () =>
        visited.length > delivered.length + 2 * concurrency && faults.push("too far ahead");
      const key = isKeyAsync ? (node) => scenario.pause().then(() => node) : same;
      await scenario.run(flow.crawl(scenario.source(seeds), visit, { concurrency, key, signal }));

      const reachable = new Set<number>(seeds);
      for (const node of reachable) for (const next of links[node]) reachable.add(next);
      if (scenario.ending === "end") expect(delivered.toSorted()).toEqual([...reachable].sort());
    },
  );
});
