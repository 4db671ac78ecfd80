import fc from "fast-check";
import { AsyncStream } from "../../src/index.js";
import { args, inputOf, items, numbers, several, anyItem, whole } from "../harness/arbitraries.js";
import { fresh, input, ODD_ITEMS, type Operation } from "../harness/operation.js";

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
    bad: [...badConcurrency, { ...two, buffer: -1 }, { ...two, ordered: 0 }].map((bad) => [
      data,
      same,
      bad,
    ]),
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
    bad: badConcurrency.map((bad) => [data, same, bad]),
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
