import { EventEmitter } from "node:events";
import fc from "fast-check";
import { AsyncStream } from "../../src/index.js";
import { args, inputOf, items, numbers, several, anyItem, whole } from "../harness/arbitraries.js";
import { ENDLESS, fresh, input, ODD_ITEMS, type Operation } from "../harness/operation.js";

const same = (item) => item;
const double = (n) => n * 2;
const twice = (item) => [item, item];
const data = input([1, 2, 3]);
const one = { concurrency: 1 };
const two = { concurrency: 2 };
const liveSignal = fresh(() => new AbortController().signal);
const abortedSignal = fresh(() => AbortSignal.abort(new RangeError("aborted")));
const doubling = fresh(
  () =>
    new TransformStream({ transform: (item, out) => twice(item).forEach((n) => out.enqueue(n)) }),
);
const failsOn = (bad) => (n) => {
  if (n === bad) throw new RangeError("bad item");
  return [n];
};
const badConcurrency = [
  undefined,
  {},
  { concurrency: 0 },
  { concurrency: 1.5 },
  { ...two, signal: {} },
];

/** Of several inputs, what comes when depends on their timing: properties.test.ts covers that. */
const oneInput = { model: (only = []) => only, odd: [input(ODD_ITEMS)] };

/** An operation that changes when the items come, and nothing else. */
const passing = (name, rest, more): Operation => ({
  name: `flow.${name}`,
  shape: "lazy",
  sample: [data, ...rest],
  model: same,
  random: args(items, ...rest),
  cases: [{ title: "reads on demand", args: [data, ...rest], take: 2, gives: [1, 2], reads: [2] }],
  ...more,
});

const lastOf = (data) => data.slice(-1);

/** Each time that it is listened to, it emits 1 to `count`, and then `error` if one is given. */
const emitting = (count = ENDLESS, error?) =>
  fresh(() => {
    const emitter = new EventEmitter();
    const emitAll = () => {
      for (let n = 1; n <= count; n++) emitter.emit("n", n);
      if (error) emitter.emit("error", error);
    };
    return emitter.on("newListener", (type) => type === "n" && queueMicrotask(emitAll));
  });

/** Visits the nodes of a binary tree, in which the children of `n` are `2n` and `2n + 1`. */
const visitBelow =
  (limit) =>
  (n, { add }) => {
    for (const child of [2 * n, 2 * n + 1]) if (child < limit) add(child);
    return n;
  };

const succeeded = (item, value) => ({ ok: true, item, value });

/** Fetches from a list of pages, whose cursors are their indices. */
const fetcherOf =
  (pages) =>
  (at = 0) => ({ items: pages[at], next: at + 1 < pages.length ? at + 1 : null });

export const operations: Operation[] = [
  {
    name: "flow.tryMapConcurrent",
    shape: "lazy",
    sample: [input([1, 2, 3, 4, 5, 6]), same, two],
    model: (data, mapper) => data.map((item) => succeeded(item, mapper(item))),
    random: args(numbers, double, fc.record({ concurrency: whole(1, 4), buffer: whole(0, 3) })),
    bad: [
      [data, same, { concurrency: 0 }],
      [data, same, { ...two, ordered: 1 }],
      [data, same, { ...two, serialBy: "id" }],
    ],
    exempt: { "callback errors": "They are its results" },
    cases: [
      {
        title: "goes on after a failure",
        args: [input([1, 2]), (n) => (n === 1 ? Promise.reject("bad") : n), one],
        gives: [{ ok: false, item: 1, error: "bad" }, succeeded(2, 2)],
      },
    ],
  },
  {
    name: "flow.paginate",
    shape: "lazy",
    method: "ofPages",
    sample: [fetcherOf([[1, 2], [], [3]])],
    model: (fetchPage) => {
      const items = [];
      for (let at = 0; at !== null; at = fetchPage(at).next) items.push(...fetchPage(at).items);
      return items;
    },
    random: args(
      fc.array(fc.array(whole(), { maxLength: 4 }), { minLength: 1, maxLength: 5 }).map(fetcherOf),
    ),
    cases: [
      { title: "starts at the first cursor", args: [fetcherOf([[1], [2], [3]]), 1], gives: [2, 3] },
      ...[undefined, null, ""].map((next) => ({
        title: `ends at a next of ${JSON.stringify(next)}`,
        args: [() => ({ items: [1], next })],
        gives: [1],
      })),
      {
        title: "takes 0 for a cursor",
        args: [(at) => (at === 0 ? { items: ["zero"] } : { items: [], next: 0 })],
        gives: ["zero"],
      },
      ...[{ data: [1] }, undefined, [1]].map((page) => ({
        title: `refuses ${JSON.stringify(page)} as a page`,
        args: [() => page],
        throws: /items must be/,
      })),
    ],
  },
  {
    name: "flow.mapConcurrent",
    shape: "lazy",
    sample: [input([1, 2, 3, 4, 5, 6]), same, two],
    model: (data, mapper) => data.map((item) => mapper(item)),
    random: args(numbers, double, fc.record({ concurrency: whole(1, 4), buffer: whole(0, 3) })),
    cases: [
      {
        title: "takes no limit",
        args: [data, double, { concurrency: Infinity }],
        gives: [2, 4, 6],
      },
      {
        title: "starts nothing after an error, which keeps its place",
        args: [data, failsOn(2), one],
        gives: [[1]],
        throws: RangeError,
        reads: [2],
      },
      {
        title: "reads nothing if the signal has aborted",
        args: [data, double, { ...two, signal: abortedSignal }],
        throws: /aborted/,
        reads: [0],
      },
    ],
    bad: [
      ...badConcurrency,
      { ...two, buffer: -1 },
      { ...two, ordered: 0 },
      { ...two, serialBy: null },
    ].map((bad) => [data, same, bad]),
  },
  {
    name: "flow.flatMapConcurrent",
    shape: "lazy",
    sample: [data, twice, one],
    model: (data, mapper) => data.flatMap((item) => mapper(item)),
    random: args(numbers, (n) => Array(Math.abs(n) % 3).fill(n), one),
    cases: [
      {
        title: "gives the items that came before the mapper's error",
        args: [data, failsOn(3), one],
        gives: [1, 2],
        throws: RangeError,
      },
      {
        title: "refuses a result that is no source",
        args: [data, double, two],
        throws: /^flow.flatMapConcurrent: mapper\(\) must be/,
      },
    ],
    bad: badConcurrency.map((bad) => [data, twice, bad]),
  },
  {
    name: "flow.forEachConcurrent",
    shape: "terminal",
    sample: [data, same, two],
    model: () => undefined,
    random: args(items, same, fc.record({ concurrency: whole(1, 4) })),
    cases: [
      { title: "stops at an error", args: [data, failsOn(2), one], throws: RangeError, reads: [2] },
    ],
    bad: [
      ...badConcurrency,
      { ...two, serialBy: "id" },
      { ...two, serialBy: same, buffer: -1 },
    ].map((bad) => [data, same, bad]),
  },
  {
    name: "flow.crawl",
    shape: "lazy",
    sample: [input([1, 2, 3, 4, 5, 6]), same, one],
    model: (seeds, visit, { key }) => {
      const seen = new Set();
      return seeds.flatMap((seed) => {
        const [queue, results] = [[], []];
        const add = (n) => (key && seen.has(n)) || (seen.add(n), queue.push(n));
        add(seed);
        for (const n of queue) results.push(visit(n, { add }));
        return results;
      });
    },
    random: args(
      inputOf(whole(1, 9), 4),
      visitBelow(9),
      fc.constantFrom(one, { ...one, key: same }),
    ),
    cases: [
      { title: "ends with no seeds", args: [input([]), same, two], gives: [] },
      {
        title: "runs added jobs in order",
        args: [input([1]), visitBelow(8), one],
        gives: [1, 2, 3, 4, 5, 6, 7],
      },
      {
        title: "leaves out a seed that was added before",
        args: [input([1, 2, 1]), visitBelow(4), { ...one, key: same }],
        gives: [1, 2, 3],
      },
      {
        title: "reads nothing if the signal has aborted",
        args: [data, same, { ...two, signal: abortedSignal }],
        throws: /aborted/,
        reads: [0],
      },
    ],
    bad: [...badConcurrency, { ...two, key: "url" }].map((bad) => [data, same, bad]),
  },
  {
    name: "flow.mapLatest",
    shape: "lazy",
    sample: [data, same],
    model: (data, mapper) => data.map((item) => mapper(item)),
    random: args(numbers, double),
    cases: [
      { title: "gives nothing for no items", args: [input([]), same], gives: [] },
      {
        title: "passes on the error of the last call",
        args: [input([1]), failsOn(1)],
        throws: RangeError,
      },
    ],
    exempt: { "any timing": "which calls finish depends on it; latest.test.ts covers that" },
  },
  {
    name: "flow.flatMapLatest",
    shape: "lazy",
    sample: [input([1]), twice],
    model: (data, mapper) => lastOf(data).flatMap((item) => mapper(item)),
    random: args(inputOf(anyItem, 1), twice),
    odd: [input([1]), () => ODD_ITEMS],
    cases: [
      {
        title: "refuses a result that is no source",
        args: [input([1]), double],
        throws: /^flow.flatMapLatest: mapper\(\) must be/,
      },
    ],
  },
  ...["merge", "mergePriority"].map((name): Operation => ({
    name: `flow.${name}`,
    shape: "lazy",
    method: `${name}With`,
    sample: [data, input([4]), input([5, 6])],
    ...oneInput,
    random: several().map((inputs) => inputs.slice(0, 1)),
    cases: [
      { title: "gives nothing for no inputs", args: [], gives: [] },
      { title: "goes on past empty inputs", args: [input([]), data, input([])], gives: [1, 2, 3] },
      { title: "reads one ahead", args: [data], take: 1, gives: [1], reads: [2] },
    ],
  })),
  passing("buffer", [2], {
    random: args(items, whole(1, 4)),
    cases: [
      { title: "takes no limit", args: [data, Infinity], gives: [1, 2, 3] },
      {
        title: "drops nothing that fits",
        args: [data, 3, { overflow: "dropNewest" }],
        gives: [1, 2, 3],
      },
    ],
    bad: [
      [data, 0],
      [data, 1, null],
      [data, 1, { overflow: "drop" }],
    ],
  }),
  {
    name: "flow.chunkwiseTimed",
    shape: "lazy",
    sample: [data, 2, 60_000],
    model: (data, size) => data.flatMap((_, at) => (at % size ? [] : [data.slice(at, at + size)])),
    random: args(items, whole(1, 4), 60_000),
    cases: [
      {
        title: "reads no further than a full chunk",
        args: [data, 2, Infinity],
        take: 1,
        gives: [[1, 2]],
        reads: [2],
      },
      { title: "gives no empty chunk", args: [input([]), 2, 0], gives: [] },
    ],
    bad: [
      [data, 0, 1],
      [data, 1, -1],
      [data, 1],
    ],
  },
  passing("throttle", [{ count: 2, intervalMs: 0 }], {
    bad: [undefined, { count: 0, intervalMs: 1 }, { count: 1 }].map((bad) => [data, bad]),
  }),
  passing("delay", [0], {
    random: args(inputOf(anyItem, 2), 0),
    bad: [
      [data, -1],
      [data, NaN],
      [data, "1"],
    ],
  }),
  {
    name: "flow.interval",
    shape: "lazy",
    method: "ofInterval",
    sample: [0],
    cases: [{ title: "counts from 0", args: [1], take: 3, gives: [0, 1, 2] }],
    bad: [[-1], [undefined]],
    exempt: { model: "only its timing varies, which time.test.ts covers" },
  },
  passing("timeout", [{ idleMs: 60_000, totalMs: 60_000 }], {
    bad: [undefined, { idleMs: -1 }, { totalMs: null }].map((bad) => [data, bad]),
  }),
  {
    name: "flow.debounce",
    shape: "lazy",
    sample: [data, 60_000],
    model: lastOf,
    random: args(items, 60_000),
    cases: [{ title: "gives the last item at the end", args: [data, Infinity], gives: [3] }],
    bad: [[data], [data, -1], [data, NaN], [data, "1"]],
  },
  passing("takeUntil", [liveSignal], {
    random: args(
      items,
      fc.constantFrom(
        liveSignal,
        fresh(() => new Promise(() => {})),
      ),
    ),
    cases: [
      { title: "reads on demand", args: [data, liveSignal], take: 2, gives: [1, 2], reads: [2] },
      { title: "reads nothing after an abort", args: [data, abortedSignal], gives: [], reads: [0] },
      {
        title: "reads nothing if the promise has resolved",
        args: [data, fresh(() => Promise.resolve())],
        gives: [],
        reads: [0],
      },
      {
        title: "fails if the promise has rejected",
        args: [data, { then: (_, reject) => reject(new RangeError("stopped")) }],
        throws: RangeError,
        reads: [0],
      },
    ],
    bad: [[data], [data, new AbortController()], [data, same], [data, 100]],
  }),
  {
    name: "flow.fromEvent",
    shape: "lazy",
    method: "ofEvent",
    sample: [emitting(), "n"],
    cases: [
      { title: "yields the first argument", args: [emitting(), "n"], take: 3, gives: [1, 2, 3] },
      {
        title: "fails at an error event",
        args: [emitting(3, new RangeError("lost")), "n"],
        gives: [1, 2, 3],
        throws: RangeError,
      },
      {
        title: "fails past its capacity",
        args: [emitting(), "n", { capacity: 1 }],
        gives: [1, 2],
        throws: /capacity/,
      },
    ],
    bad: [
      [{}, "n"],
      [null, "n"],
      [{ on: same }, "n"],
      [emitting()],
      [new EventTarget(), Symbol()],
      ...[null, { capacity: 0 }, { overflow: "wait" }, { signal: {} }].map((bad) => [
        emitting(),
        "n",
        bad,
      ]),
    ],
    exempt: { model: "it has no input, and no end; fromEvent.test.ts covers it" },
  },
  passing("abortable", [liveSignal], { bad: [[data], [data, new AbortController()]] }),
  {
    name: "flow.channel",
    shape: "plain",
    method: null,
    sample: [{ capacity: 1 }],
    cases: [
      {
        title: "takes no limit",
        args: [{ capacity: Infinity }],
        gives: expect.objectContaining({ send: expect.any(Function) }),
      },
    ],
    bad: [[], [{}], [{ capacity: -1 }]],
  },
  {
    name: "flow.through",
    shape: "lazy",
    sample: [data, doubling],
    model: (data) => data.flatMap(twice),
    random: args(inputOf(anyItem, 4), doubling),
    cases: [
      {
        title: "gives what the transform flushes",
        args: [data, fresh(() => new TransformStream({ flush: (out) => out.enqueue("end") }))],
        gives: [1, 2, 3, "end"],
      },
      {
        title: "passes on the transform's error",
        args: [data, fresh(() => new TransformStream({ transform: failsOn(2) }))],
        throws: /bad item/,
      },
      {
        title: "ends when the transform does",
        args: [data, fresh(() => new TransformStream({ transform: (_, out) => out.terminate() }))],
        gives: [],
      },
    ],
    bad: [[data], [data, {}], [data, { readable: new ReadableStream() }]],
    exempt: { "second run": "a TransformStream serves for one run" },
  },
  passing("toReadableStream", [], {
    view: (stream) => AsyncStream.of(stream),
    exempt: { "second run": "a ReadableStream is one run" },
  }),
];
