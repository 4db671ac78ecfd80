// A run that has all its items does not fail for a Node stream that is slow to close.
import assert from "node:assert/strict";
import { Duplex, PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncStream, TimeoutError } from "../../../../src/index.js";
import { test } from "./world.js";

const never = () => new Promise(() => {});

/** Gives 1 and 2, and then neither ends nor closes. */
function stuck() {
  const stream = new Readable({ objectMode: true, read() {}, destroy() {} });
  [1, 2].forEach((item) => stream.push(item));
  return stream;
}

/** Unlike the bound on the wait, which is 3 s, this is reached only if the wait is cut short. */
const promptly = (run) => Promise.race([run, sleep(2000, "still waiting", { ref: false })]);

const LIMITS = {
  idleMs: (stream) => stream.timeout({ idleMs: 100 }),
  totalMs: (stream) => stream.timeout({ totalMs: 100 }),
  abortable: (stream) => stream.abortable(AbortSignal.timeout(100)),
  "a signal": (stream) =>
    stream.mapConcurrent((item) => item, { concurrency: 2, signal: AbortSignal.timeout(100) }),
};

const firstTwo = () => AsyncStream.of(stuck()).limit(2);

const COMPLETE = {
  limit: firstTwo,
  "later steps": () => firstTwo().map(Number).chunkwise(2).flatten(),
  catchError: () => firstTwo().catchError(() => [3]),
  finalize: () => firstTwo().finalize(String).finalize(String, { graceMs: 5000 }),
  "finalize after a flatMap": () => AsyncStream.of([0]).flatMap(firstTwo).finalize(String),
  zip: () =>
    AsyncStream.of([1, 2])
      .zipWith(stuck(), stuck())
      .map(([item]) => item),
  "the last of a chain": () => AsyncStream.of([]).chainWith(firstTwo()),
  "the last of a flatMap": () => AsyncStream.of([0]).flatMap(firstTwo),
  "a merge": () => AsyncStream.of([]).mergeWith(firstTwo()),
};

/** Its output ends, but its writing never finishes. */
const unfinished = () =>
  AsyncStream.of([1, 2]).through(
    new Duplex({
      objectMode: true,
      read() {},
      write(item, _, done) {
        this.push(item);
        done();
      },
      final() {
        this.push(null);
      },
    }),
  );

for (const [name, limit] of Object.entries(LIMITS)) {
  test(`${name} only cuts the wait short`, () =>
    Promise.all(
      Object.entries(COMPLETE).map(async ([kind, build]) =>
        assert.deepEqual(
          [kind, await promptly(limit(build()).toArray()).catch(String)],
          [kind, [1, 2]],
        ),
      ),
    ));

  test(`after ${name} has cut the wait, a finalize on either side is still part of the run`, async () => {
    const commit = ({ outcome }) => Promise.reject(new Error(`failed at the ${outcome}`));
    for (const run of [limit(firstTwo().finalize(commit)), limit(firstTwo()).finalize(commit)])
      await assert.rejects(promptly(run.toArray()), /failed at the end/);
  });

  test(`after ${name} has cut the wait, a later finalize with graceMs is still part of the run`, () => {
    const stream = stuck();
    stream._destroy = (error, done) => setTimeout(done, 200, error);
    const commit = ({ outcome }) => Promise.reject(new Error(`${outcome}, ${stream.closed}`));
    const run = limit(AsyncStream.of(stream).limit(2)).finalize(commit, { graceMs: 1000 });
    return assert.rejects(run.toArray(), { message: "end, true" });
  });

  test(`after ${name} has cut the wait, an error from another input's close fails the run`, () => {
    const failing = AsyncStream.of([1, 2]).finalize(() => Promise.reject(new RangeError()));
    const run = limit(failing.zipWith(stuck()).limit(1).finalize(String));
    return assert.rejects(promptly(run.toArray()), RangeError);
  });

  test(`${name} still fails a run that lacks items`, async () => {
    await assert.rejects(promptly(limit(firstTwo().chainWith(never())).toArray()), {
      name: "TimeoutError",
    });
    await assert.rejects(promptly(limit(firstTwo().mergeWith(never())).toArray()), {
      name: "TimeoutError",
    });
  });

  test(`a reader who leaves after ${name} still waits for the close`, async () => {
    const stream = new PassThrough({ destroy: (error, done) => setTimeout(done, 200, error) });
    stream.write("row");
    await limit(AsyncStream.of(stream)).finalize(String).toFirst();
    assert.equal(stream.closed, true);
  });

  test(`${name} fails a run whose duplex has not finished writing`, () =>
    assert.rejects(promptly(limit(unfinished()).toArray()), { name: "TimeoutError" }));
}

test("a finalize that hangs after a cut wait holds off the time-out for 3 s at most", () => {
  const stream = firstTwo().finalize(() => new Promise(() => {}));
  return assert.rejects(LIMITS.totalMs(stream).toArray(), { name: "TimeoutError" });
});

test("idleMs lets a run go on to its next source", async () => {
  const stream = firstTwo().chainWith(firstTwo(), [3]).timeout({ idleMs: 100 });
  assert.deepEqual(await promptly(stream.toArray()), [1, 2, 1, 2, 3]);
});

test("idleMs lets a run go on past a finalize, to a source that takes its time", async () => {
  const next = AsyncStream.of([3]).delay(50);
  const rows = AsyncStream.of([0]).flatMap(firstTwo).finalize(String).chainWith(next);
  assert.deepEqual(await promptly(LIMITS.idleMs(rows).toArray()), [1, 2, 3]);
});

for (const name of ["idleMs", "totalMs"]) {
  test(`${name} lets a run end with the items that a step holds, or with a fallback`, async () => {
    const sorted = firstTwo().chunkwise(5).flatten().sort();
    const recovered = AsyncStream.of(stuck())
      .map(() => Promise.reject(new Error()))
      .catchError(() => [1, 2]);
    for (const stream of [sorted, recovered])
      assert.deepEqual(await promptly(LIMITS[name](stream).toArray()), [1, 2]);
  });
}

test("idleMs ends an endless series of slow closes that give no item", async () => {
  const stream = AsyncStream.ofCount()
    .flatMap(() => firstTwo().skip(2))
    .timeout({ idleMs: 50 });
  await assert.rejects(promptly(stream.toArray()), TimeoutError);
});

test("an abort starts no further source", async () => {
  let hasStarted = false;
  const next = AsyncStream.ofFactory(() => [(hasStarted = true)]);
  await assert.rejects(LIMITS.abortable(firstTwo().chainWith(next)).toArray(), {
    name: "TimeoutError",
  });
  assert.equal(hasStarted, false);
});

test("totalMs still bounds a call that is running", async () => {
  const stream = firstTwo().mapConcurrent(() => sleep(150), { concurrency: 3 });
  await assert.rejects(LIMITS.totalMs(stream).toArray(), TimeoutError);
});

test("a generator duplex that stops reading ends the run at once", async () => {
  const duplex = Duplex.from(async function* (items) {
    for await (const item of items) {
      yield item;
      if (item === 2) break;
    }
  });
  assert.deepEqual(await promptly(AsyncStream.of([1, 2]).through(duplex).toArray()), [1, 2]);
});

test("mock timers do not hold up the wait", async (context) => {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  assert.equal(await AsyncStream.of(stuck()).toFirst(), 1);
  assert.deepEqual(await unfinished().toArray(), [1, 2]);
});
