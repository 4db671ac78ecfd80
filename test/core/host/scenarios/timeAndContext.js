import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { stat } from "node:fs/promises";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import {
  AsyncStream,
  flow,
  single,
  Stream,
  TimeoutError,
  transform,
} from "../../../../src/index.js";
import { compute, failure, serve, test } from "./world.js";

test("a busy consumer does not time out a read whose I/O has finished", async () => {
  async function* source() {
    for (let n = 0; n < 6; n++) yield stat(".").then(() => n);
  }
  const items = AsyncStream.of(source())
    .timeout({ idleMs: 50 })
    .mapConcurrent(async (n) => n, { concurrency: 2 });
  assert.equal(await items.peek(() => compute(100)).toCount(), 6);
});

test("a silent source times out, however busy the process is", async () => {
  const busy = setInterval(() => compute(30), 1);
  const silent = flow.timeout(flow.channel({ capacity: 1 }), { idleMs: 10 });
  await assert.rejects(silent.next(), TimeoutError).finally(() => clearInterval(busy));
});

const storage = new AsyncLocalStorage();
const same = (item) => item;
const STEPS = {
  "no step": same,
  abortable: (stream) => stream.abortable(new AbortController().signal),
  buffer: (stream) => stream.buffer(2),
  chunkwiseTimed: (stream) => stream.chunkwiseTimed(1, 5),
  delay: (stream) => stream.delay(1),
  flatMapConcurrent: (stream) => stream.flatMapConcurrent((n) => [n], { concurrency: 2 }),
  mapConcurrent: (stream) => stream.mapConcurrent(async (n) => n, { concurrency: 2 }),
  mergeWith: (stream) => stream.mergeWith([]),
  throttle: (stream) => stream.throttle({ count: 1, intervalMs: 1 }),
  through: (stream) => stream.through(new TransformStream()),
  timeout: (stream) => stream.timeout({ idleMs: 9999 }),
};

async function sendAll(channel, items) {
  for (const item of items) await sleep(2).then(() => channel.send(item));
  channel.close();
}

for (const [what, step] of Object.entries(STEPS)) {
  test(`callbacks before and after ${what} run in the reader's context`, async () => {
    const channel = flow.channel({ capacity: 1 });
    const contexts = [];
    const note = () => contexts.push(storage.getStore());
    const reading = storage.run("reader", () =>
      step(AsyncStream.of(channel).peek(note)).finalize(note).forEach(note),
    );
    await Promise.all([reading, storage.run("sender", sendAll, channel, [1, 2])]);
    assert.deepEqual(contexts, Array(5).fill("reader"));
  });

  test(`a loop over ${what} runs its callbacks in its own context`, async () => {
    const channel = flow.channel({ capacity: 1 });
    const contexts = [];
    const note = () => contexts.push(storage.getStore());
    const reading = storage.run("reader", async () => {
      for await (const item of step(AsyncStream.of(channel).peek(note).finalize(note))) note(item);
    });
    await Promise.all([reading, storage.run("sender", sendAll, channel, [1, 2])]);
    assert.deepEqual(contexts, Array(5).fill("reader"));
  });

  test(`readers who share ${what} keep their own contexts`, async () => {
    const channel = flow.channel({ capacity: 1 });
    const shared = transform.toAsyncIterator(step(AsyncStream.of(channel)));
    const strays = [];
    const work = (name) =>
      storage.run(name, () =>
        AsyncStream.of(shared).forEach(() => (strays.push(storage.getStore() !== name), sleep(3))),
      );
    await Promise.all([
      work("a"),
      work("b"),
      storage.run("sender", sendAll, channel, [1, 2, 3, 4]),
    ]);
    assert.deepEqual(strays, Array(4).fill(false));
  });
}

test("callbacks run in the reader's context after an abort", async () => {
  const controller = new AbortController();
  const contexts = [];
  const note = () => void contexts.push(storage.getStore());
  const silent = AsyncStream.of(flow.channel({ capacity: 1 })).finalize(note);
  const reading = storage.run("reader", () =>
    silent.abortable(controller.signal).catchError(note).toArray(),
  );
  storage.run("aborter", () => controller.abort());
  await reading;
  assert.deepEqual(contexts, ["reader", "reader"]);
});

// The runner of these scenarios fails on any warning.
test("thousands of requests share the callbacks' signal", async (context) => {
  const url = await serve(context, (_, reply) => reply.end("ok"));
  let answered = 0;
  const load = async (_, { signal }) => {
    await sleep(1, 0, { signal });
    if ((await (await fetch(url, { signal })).text()) === "ok") answered++;
  };
  await AsyncStream.ofRange(2000).forEachConcurrent(load, { concurrency: 20 });
  assert.equal(answered, 2000);
});

test("many runs share a user's signal", async () => {
  const controller = new AbortController();
  const reads = Array.from({ length: 50 }, () =>
    flow.abortable(flow.interval(9999), controller.signal).next(),
  );
  controller.abort(failure);
  for (const { reason } of await Promise.allSettled(reads)) assert.equal(reason, failure);
});

test("a long merge ends under mock timers", async ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout", "setImmediate"] });
  const merged = AsyncStream.ofRange(40)
    .peek(() => compute(1))
    .mergeWith([1]);
  assert.equal(await merged.timeout({ idleMs: 9999 }).toCount(), 41);
});

for (const limit of [{ idleMs: 1 }, { idleMs: 60_000 }, { totalMs: 60_000 }]) {
  test(`mock timers run out ${JSON.stringify(limit)}`, async ({ mock }) => {
    mock.timers.enable({ apis: ["setTimeout"] });
    const read = flow.timeout(flow.channel({ capacity: 1 }), limit).next();
    mock.timers.tick(limit.idleMs ?? limit.totalMs);
    await assert.rejects(read, TimeoutError);
  });
}

test("mock timers set the pace of throttle and interval", async ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  const counts = [0, 0];
  const streams = [
    AsyncStream.ofRange(6).throttle({ count: 2, intervalMs: 60_000 }),
    AsyncStream.ofInterval(60_000).limit(2),
  ];
  const runs = streams.map((stream, at) => stream.forEach(() => counts[at]++));
  for (const expected of [
    [2, 0],
    [4, 1],
    [6, 2],
  ]) {
    // The real clock runs on, so a deadline may lie a moment after the tick.
    for (let ms = 0; ms < 100; ms++) await nextTurn().then(() => mock.timers.tick(1));
    assert.deepEqual(counts, expected);
    mock.timers.tick(60_000);
  }
  await Promise.all(runs);
});

test("many mock timers in a row do not drift", async ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  const run = AsyncStream.ofRange(5000).delay(1000).timeout({ totalMs: 5_009_000 }).toCount();
  for (let tick = 0; tick < 5000; tick++) await nextTurn().then(() => mock.timers.tick(1000));
  assert.equal(await run, 5000);
});

test("an error gets past through under mock timers", async ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  await assert.rejects(
    AsyncStream.of(Promise.reject(failure)).through(new TransformStream()).toArray(),
    failure,
  );
});

test("logs show no data", () => {
  const users = [{ id: 1, token: "abc" }];
  const shown = [
    single.map(users, String),
    single.mapAsync(users, String),
    Stream.of(users).limit(1),
    AsyncStream.of(users),
  ];
  assert.equal(JSON.stringify(shown), "[{},{},{},{}]");
  const natives = [(function* () {})(), (async function* () {})()].map((each) => inspect(each));
  assert.deepEqual(
    shown.map((each) => inspect(each)),
    [...natives, "Stream {}", "AsyncStream {}"],
  );
});

// Setting a timer moves the event loop's clock, so on Node 20 one timer after another can be due.
for (const [name, step] of Object.entries({
  debounce: (items) => items.debounce(60_000),
  timeout: (items) => items.timeout({ idleMs: 60_000 }),
})) {
  test(`${name} lets I/O run beside a source that is always ready`, async () => {
    let turns = 0;
    let immediate = setImmediate(function count() {
      turns++;
      immediate = setImmediate(count);
    });
    async function* busy() {
      for (let item = 0; item < 300; item++) yield compute(1);
    }
    await sleep(1);
    const before = turns;
    await step(AsyncStream.of(busy())).toCount();
    clearImmediate(immediate);
    assert.ok(turns - before >= 20, `${turns - before} turns of the event loop`);
  });
}
