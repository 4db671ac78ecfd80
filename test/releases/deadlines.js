// A time-out or an abort that comes while a source is closing, or is still on its way.
import { Readable } from "node:stream";

const sleep = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const never = () => new Promise(() => {});
const fail = () => Promise.reject(new RangeError());
const outcomeOf = (run) => run.catch((error) => error.name);

/** Never ends, and takes `ms` to close. */
function rows(ms, log = []) {
  return new Readable({
    objectMode: true,
    read() {
      this.push(1);
    },
    destroy: (error, done) => sleep(ms).then(() => (log.push("closed"), done(error))),
  });
}

function abortSoon(ms = 50) {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), ms);
  return controller.signal;
}

/** The log, once a `finalize` that `start` is given has been called. */
async function logUntilFinalized(start) {
  const log = [];
  await new Promise((resolve) => outcomeOf(start(log, resolve).toArray()));
  return [...log, "finalized"];
}

const reconnecting = Object.entries({ idleMs: 100, totalMs: 100 }).map(([limit, ms]) => ({
  title: `${limit} ends a series of reconnects that are slow to close`,
  run({ AsyncStream }) {
    const connect = () => AsyncStream.of(rows(70)).map(fail).catchError(connect);
    const stream = connect().timeout({ [limit]: ms });
    return Promise.race([outcomeOf(stream.toArray()), sleep(2000, "still running")]);
  },
  gives: "TimeoutError",
}));

const workAfterClose = Object.entries({
  "a call": (stream) => stream.limit(2).sort().map(never),
  "a fallback": (stream) => stream.map(fail).catchError(never),
}).map(([work, build]) => ({
  title: `a time-out comes on time when ${work} follows a close`,
  run({ AsyncStream }) {
    const outcomes = [{ idleMs: 400 }, { totalMs: 400 }].map((limit) => {
      const stream = build(AsyncStream.of(rows(1000))).timeout(limit);
      return Promise.race([outcomeOf(stream.toArray()), sleep(750, "late")]);
    });
    return Promise.all(outcomes);
  },
  gives: ["TimeoutError", "TimeoutError"],
}));

const workAfterAbort = Object.entries({
  "call of forEachConcurrent": (stream, work, signal) =>
    stream.limit(3).sort().forEachConcurrent(work, { concurrency: 1, signal }),
  "call of an earlier pool": (stream, work, signal) =>
    stream.limit(3).sort().mapConcurrent(work, { concurrency: 1 }).abortable(signal).toArray(),
  "call of an earlier map": (stream, work, signal) =>
    stream.limit(3).chunkwise(5).map(work).abortable(signal).toArray(),
  "call of forEach": (stream, work, signal) =>
    stream.limit(3).reverse().abortable(signal).forEach(work),
  recovery: (stream, work, signal) => stream.map(fail).catchError(work).abortable(signal).toArray(),
  "recovery past a finalize": (stream, work, signal) =>
    stream.map(fail).finalize(String).catchError(work).abortable(signal).toArray(),
}).map(([work, start]) => ({
  title: `no ${work} starts after an abort during a close`,
  async run({ AsyncStream }) {
    let calls = 0;
    const run = start(AsyncStream.of(rows(300)), () => void calls++, abortSoon());
    return [await outcomeOf(run), calls];
  },
  gives: ["AbortError", 0],
}));

const finalizeAfterClose = Object.entries({
  "an abort, with graceMs": (stream, callback) =>
    stream.limit(1).abortable(abortSoon()).finalize(callback, { graceMs: 1000 }),
  "an error and an abort": (stream, callback) =>
    stream.map(fail).finalize(callback).abortable(abortSoon()),
}).map(([cause, build]) => ({
  title: `finalize follows a close that outlasts ${cause}`,
  run: ({ AsyncStream }) =>
    logUntilFinalized((log, callback) => build(AsyncStream.of(rows(200, log)), callback)),
  gives: ["closed", "finalized"],
}));

const LIMITS = {
  totalMs: (stream) => stream.timeout({ totalMs: 150 }),
  idleMs: (stream) => stream.timeout({ idleMs: 150 }),
  "an abort": (stream) => stream.abortable(abortSoon(150)),
};

const finalizeInOrder = Object.entries(LIMITS).flatMap(([name, limit]) =>
  Object.entries({
    directly: (inner) => inner,
    "in an inner stream": (inner, AsyncStream) => AsyncStream.of([0]).flatMap(() => inner),
  }).map(([where, place]) => ({
    title: `${name} does not let a finalize overtake one that waits ${where}`,
    run: ({ AsyncStream }) =>
      logUntilFinalized((log, release) => {
        const inner = AsyncStream.of([1])
          .map(() => sleep(400))
          .timeout({ idleMs: 20 })
          .finalize(() => log.push("rolled back"), { graceMs: 1000 })
          .catchError(() => []);
        return limit(place(inner, AsyncStream).finalize(release));
      }),
    gives: ["rolled back", "finalized"],
  })),
);

const slowCommits = Object.entries(LIMITS).map(([name, limit]) => ({
  title: `${name} during a close does not fail a run that then commits`,
  since: "0.1.0",
  async run({ AsyncStream }) {
    const log = [];
    const commit = async ({ outcome }) => log.push(await sleep(40, outcome));
    const stream = AsyncStream.of(rows(1000)).limit(1).finalize(commit).finalize(commit);
    return [await outcomeOf(limit(stream).toArray()), log];
  },
  gives: [[1], ["end", "end"]],
  differs: { "0.3.0": "A time-out or an abort while a run that has all its items" },
}));

const lateSources = Object.entries({
  flatMapConcurrent: (stream, late) => stream.flatMapConcurrent(() => late, { concurrency: 2 }),
  pipe: (stream, late) => stream.chainWith(late).pipe((items) => items),
}).map(([step, build]) => ({
  title: `graceMs waits for a source of ${step} that arrives after a time-out`,
  run: ({ AsyncStream }) =>
    logUntilFinalized((log, callback) => {
      const rollBack = async () => log.push(await sleep(30, "rolled back"));
      const late = sleep(100, AsyncStream.of([1]).finalize(rollBack));
      return build(AsyncStream.of([0]), late)
        .timeout({ totalMs: 30 })
        .finalize(callback, { graceMs: 2000 });
    }),
  gives: ["rolled back", "finalized"],
}));

const programs = [
  ...reconnecting,
  ...workAfterClose,
  ...workAfterAbort,
  ...finalizeAfterClose,
  ...finalizeInOrder,
  ...slowCommits,
  ...lateSources,
  {
    title: "a run that succeeds after a time-out during the close has called finalize",
    since: "0.1.0",
    async run({ AsyncStream }) {
      const log = [];
      const stream = AsyncStream.of(rows(200, log)).limit(1);
      const run = stream.finalize(() => log.push("finalized")).timeout({ totalMs: 50 });
      return [await outcomeOf(run.toArray()), log];
    },
    gives: [[1], ["finalized"]],
    differs: { "0.3.0": "`finalize` is then called before the stream has closed" },
  },
  {
    title: "return() after a time-out waits until a late source is closed",
    async run({ flow, single, transform }) {
      const log = [];
      const late = sleep(100, new ReadableStream({ cancel: () => log.push("closed") }));
      const items = single.mapAsync(late, String);
      await outcomeOf(transform.toArrayAsync(flow.timeout(items, { totalMs: 30 })));
      await items.return();
      return [...log, "returned"];
    },
    gives: ["closed", "returned"],
  },
  {
    title: "return() after a time-out does not wait for a promised source of a merge",
    async run({ flow, single, transform }) {
      const items = single.mapAsync(flow.merge(never(), [1]), String);
      await outcomeOf(transform.toArrayAsync(flow.timeout(items, { totalMs: 30 })));
      return (await items.return()).done;
    },
    gives: true,
  },
  {
    title: "catchError recovers once an inner stream that cannot start is finalized",
    async run({ AsyncStream }) {
      const log = [];
      const bad = AsyncStream.of([1])
        .finalize(async () => log.push(await sleep(20, "finalized")))
        .chunkwise(0);
      await AsyncStream.of([1])
        .flatMap(() => bad)
        .catchError(() => void log.push("recovered"))
        .toArray();
      return log;
    },
    gives: ["finalized", "recovered"],
    differs: { "0.3.0": "If an inner stream cannot start" },
  },
];

export default programs.map((program) => ({ since: "0.3.0", ...program }));
