import fc from "fast-check";
import { AsyncStream, flow } from "../../src/index.js";
import { whole } from "../harness/arbitraries.js";
import { forScenarios } from "./scenario.js";

const upTo = (length) => [...Array(length).keys()];
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const length = whole(0, 9);
const lengths = fc.array(whole(0, 4), { maxLength: 5 });
const concurrency = whole(1, 4);
const size = whole(1, 4);

/** Whether the run lasted until its first source ended or failed. */
const isComplete = ({ ending, probes }, error) => ending === "end" || error === probes[0].error;

/** None is lost, doubled or moved. */
function expectInOrder(scenario, delivered, error) {
  const count = isComplete(scenario, error) ? scenario.probes[0].reads - 1 : delivered.length;
  expect(delivered).toEqual(upTo(count));
}

/** Items are `[lane, index]`. Each lane keeps its order, and is at most one item ahead. */
function watchLanes(scenario, lanes) {
  const indexesOf = (lane) =>
    scenario.delivered.filter(([from]) => from === lane).map(([, at]) => at);
  scenario.invariant = () => {
    for (const [lane, { probe, length }] of lanes.entries()) {
      const indexes = indexesOf(lane);
      if (probe.reads > indexes.length + 1) scenario.faults.push(`${lane} is read too far ahead`);
      if (indexes.some((index, at) => index !== at))
        scenario.faults.push(`${lane} is out of order`);
      if (scenario.ending === "end" && indexes.length !== length)
        scenario.faults.push(`${lane} lost items`);
    }
  };
  return (length) => {
    const source = scenario.source(upTo(length).map((index) => [lanes.length, index]));
    lanes.push({ probe: scenario.probes.at(-1), length });
    return source;
  };
}

test("mapConcurrent keeps its limits and its order, however the run ends", () =>
  forScenarios(
    { length, concurrency, buffer: whole(0, 3), ordered: fc.boolean() },
    async (scenario, { length, ...options }) => {
      const { delivered, faults, probes, plan } = scenario;
      const finished = [];
      let [running, hasFailed, given] = [0, false, undefined];
      const mapper = (n, { signal }) => {
        given = signal;
        if (++running > options.concurrency) faults.push("too many calls");
        if (hasFailed || signal.aborted) faults.push("a call after the end");
        const call = scenario.work(n, signal).then(() => n);
        call.then(
          () => (running--, hasFailed || finished.push(n)),
          () => (running--, (hasFailed = true)),
        );
        return call;
      };
      scenario.invariant = () => {
        const ahead = probes[0].reads - delivered.length;
        if (ahead > options.concurrency + options.buffer) faults.push("read too far ahead");
      };
      const source = scenario.source(upTo(length));
      const error = await scenario.run(
        flow.mapConcurrent(source, mapper, { ...options, signal: scenario.signal }),
      );

      const callFailed = plan.trouble === "callback" && scenario.ending === "error";
      if (options.ordered) {
        expectInOrder(scenario, delivered, error);
        if (callFailed) expect(delivered).toHaveLength(plan.at);
      } else {
        expect(delivered).toEqual(callFailed ? finished : finished.slice(0, delivered.length));
        if (isComplete(scenario, error)) expectInOrder(scenario, ascending(delivered), error);
      }
      if (given) expect(given.aborted).toBe(scenario.ending !== "end");
    },
  ));

test("flatMapConcurrent keeps its limit, and each inner source's order", () =>
  forScenarios({ lengths, concurrency }, async (scenario, { lengths, concurrency }) => {
    const lanes = [];
    const openLane = watchLanes(scenario, lanes);
    let starting = 0;
    const mapper = async (index, { signal }) => {
      const open = lanes.filter(({ probe }) => probe.state === "open").length;
      if (++starting + open > concurrency) scenario.faults.push("too many inner sources");
      await scenario.work(index, signal).finally(() => starting--);
      return openLane(lengths[index]);
    };
    const source = scenario.source(upTo(lengths.length));
    await scenario.run(
      flow.flatMapConcurrent(source, mapper, { concurrency, signal: scenario.signal }),
    );
    if (scenario.ending === "end") expect(lanes).toHaveLength(lengths.length);
  }));

test.each(["merge", "mergePriority"])("%s keeps each input's order, one read ahead", (name) =>
  forScenarios({ lengths }, async (scenario, { lengths }) => {
    const openLane = watchLanes(scenario, []);
    await scenario.run(flow.abortable(flow[name](...lengths.map(openLane)), scenario.signal));
  }),
);

test("buffer holds no more than its size, and loses nothing", () =>
  forScenarios({ length, size }, async (scenario, { length, size }) => {
    const { delivered, probes, faults } = scenario;
    scenario.invariant = () => probes[0].reads > delivered.length + size && faults.push("overfull");
    const buffered = flow.buffer(scenario.source(upTo(length)), size);
    expectInOrder(
      scenario,
      delivered,
      await scenario.run(flow.abortable(buffered, scenario.signal)),
    );
  }));

test.each(["dropNewest", "dropOldest"])("buffer with %s keeps the order, and its end", (overflow) =>
  forScenarios({ length, size }, async (scenario, { length, size }) => {
    const buffered = flow.buffer(scenario.source(upTo(length)), size, { overflow });
    const error = await scenario.run(flow.abortable(buffered, scenario.signal));
    expect(scenario.delivered).toEqual(ascending([...new Set(scenario.delivered)]));
    if (!isComplete(scenario, error)) return;
    const kept = (items) => (overflow === "dropNewest" ? items.slice(0, size) : items.slice(-size));
    expect(kept(scenario.delivered)).toEqual(kept(upTo(scenario.probes[0].reads - 1)));
  }),
);

test("chunkwiseTimed gives every item once, in chunks neither empty nor overfull", () =>
  forScenarios({ length, size, ms: whole(0, 9) }, async (scenario, { length, size, ms }) => {
    const { delivered, probes, faults } = scenario;
    scenario.invariant = () =>
      probes[0].reads > delivered.flat().length + size && faults.push("read too far ahead");
    const chunks = flow.chunkwiseTimed(scenario.source(upTo(length)), size, ms);
    const error = await scenario.run(flow.abortable(chunks, scenario.signal));
    expect(delivered.filter((chunk) => chunk.length === 0 || chunk.length > size)).toEqual([]);
    expectInOrder(scenario, delivered.flat(), error);
  }));

test("channel keeps its capacity and its order, and settles every send", () =>
  forScenarios({ length, capacity: whole(0, 3) }, async (scenario, { length, capacity }) => {
    const { delivered, faults } = scenario;
    const channel = flow.channel({ capacity });
    let [accepted, refused, sent] = [0, 0, 0];
    const send = async (n) => {
      sent++;
      const sending = channel.send(n).then(
        () => accepted++,
        () => refused++,
      );
      if (n % 3 === 0) await sending;
    };
    scenario.invariant = () => accepted > delivered.length + capacity && faults.push("overfull");
    const items = AsyncStream.of(scenario.source(upTo(length))).abortable(scenario.signal);
    void items.forEach(send).then(channel.close, channel.fail);
    const error = await scenario.run(flow.abortable(channel, scenario.signal));
    expectInOrder(scenario, delivered, error);
    expect(accepted + refused).toBe(sent);
    if (isComplete(scenario, error)) expect(refused).toBe(0);
  }));
