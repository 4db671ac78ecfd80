// Operations that are drawn on a time line. A picture's caption is the body of its `run`.
//   inputs:    for each source, the time in ms at which each of its items is ready
//   durations: for each item, how long `work` takes
//   pause:     how long the reader is busy after each item
import { flow, limitAsync } from "../../dist/node/index.js";

const ready = { a: 0, b: 0, c: 0, d: 0 };
const durations = { a: 300, b: 100, c: 100, d: 200 };

export const timedMerges = [
  {
    inputs: { left: { a: 0, b: 300, c: 400 }, right: { x: 100, y: 200, z: 500 } },
    run: ({ left, right }) => flow.merge(left, right),
  },
  {
    inputs: { urgent: { a: 150, b: 250 }, routine: { w: 0, x: 0, y: 0, z: 0 } },
    pause: 100,
    run: ({ urgent, routine }) => flow.mergePriority(urgent, routine),
  },
];

export const time = [
  { inputs: {}, run: () => limitAsync(flow.interval(100), 4) },
  { inputs: { items: { a: 0, b: 200, c: 400 } }, run: ({ items }) => flow.delay(items, 100) },
  {
    inputs: { items: { a: 0, b: 0, c: 0, d: 100, e: 100 } },
    run: ({ items }) => flow.throttle(items, { count: 2, intervalMs: 200 }),
  },
  {
    inputs: { items: { a: 0, b: 50, c: 100, d: 200, e: 300, f: 600 } },
    run: ({ items }) => flow.chunkwiseTimed(items, 3, 200),
  },
  {
    inputs: { items: { a: 0, b: 100, c: 200, d: 300, e: 400, f: 500 } },
    pause: 350,
    run: ({ items }) => flow.buffer(items, 2, { overflow: "dropOldest" }),
  },
  {
    inputs: { items: { a: 0, b: 100, c: 500 } },
    run: ({ items }) => flow.timeout(items, { idleMs: 200 }),
  },
  {
    inputs: { items: { a: 0, b: 100, c: 200, d: 400 } },
    run: ({ items, abortAfter }) => flow.abortable(items, abortAfter(300)),
  },
];

export const concurrency = [
  {
    inputs: { items: ready },
    durations,
    run: ({ items, work }) => flow.mapConcurrent(items, work, { concurrency: 2 }),
  },
  {
    inputs: { items: ready },
    durations,
    run: ({ items, work }) => flow.mapConcurrent(items, work, { concurrency: 2, ordered: false }),
  },
  {
    inputs: { items: { ab: 0, cd: 50, ef: 50 } },
    run: ({ items }) =>
      flow.flatMapConcurrent(items, (word) => flow.delay(word, 100), { concurrency: 2 }),
  },
];
