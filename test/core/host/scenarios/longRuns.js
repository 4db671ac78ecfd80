// What a process that runs for months must not keep.
import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as turn } from "node:timers/promises";
import { AsyncStream, Stream } from "../../../../src/index.js";
import { test } from "./world.js";

const never = () => new Promise(() => {});

/** How many of the objects that `refs` point to survive a collection. */
async function survivors(refs) {
  await turn();
  globalThis.gc();
  return refs.filter((ref) => ref.deref()).length;
}

/** A callback that only the run which is given it keeps alive. */
function tracked(refs) {
  const callback = (item) => item;
  refs.push(new WeakRef(callback));
  return callback;
}

for (const [name, flatten] of Object.entries({
  flatMap: (items, mapper) => items.flatMap(mapper),
  flatMapConcurrent: (items, mapper) => items.flatMapConcurrent(mapper, { concurrency: 4 }),
})) {
  for (const [kind, stuck] of Object.entries({
    source: () => AsyncStream.of(never()),
    callback: () => AsyncStream.of([1]).map(never),
  })) {
    test(`an endless ${name} frees inner streams that timed out on a stuck ${kind}`, async () => {
      const refs = [];
      const inner = () =>
        stuck()
          .map(tracked(refs))
          .timeout({ idleMs: 1 })
          .catchError(() => [0]);
      const run = flatten(AsyncStream.ofCount(), inner)[Symbol.asyncIterator]();
      for (let count = 0; count < 60; count++) await run.next();
      // How many of the latest are still in use depends on the timers.
      assert.ok((await survivors(refs.slice(0, 40))) <= 4);
      await run.return();
    });
  }
}

test("finalize still hears of a callback that an ended inner stream left stuck", async () => {
  const endings = [];
  const inner = () =>
    AsyncStream.of([1])
      .map(never)
      .timeout({ idleMs: 1 })
      .catchError(() => []);
  const stream = AsyncStream.of([1, 2]).flatMap(inner);
  await stream.finalize((ending) => endings.push(ending), { graceMs: 5 }).toArray();
  assert.deepEqual(endings, [{ outcome: "end", overdue: true }]);
});

for (const [name, build] of Object.entries({
  mergeWith: (shared, callback) => AsyncStream.of([1]).map(callback).mergeWith(shared),
  "a step in a merge": (shared, callback) =>
    AsyncStream.of([1]).mergeWith(AsyncStream.of(shared).map(callback)),
  "a time-out": (shared, callback) =>
    AsyncStream.of(shared)
      .map(callback)
      .timeout({ idleMs: 1 })
      .catchError(() => [1]),
  "a chain that stops short": (shared, callback) =>
    AsyncStream.of([1]).map(callback).chainWith(shared),
})) {
  test(`finished runs are freed while a promise that they share is pending: ${name}`, async () => {
    const refs = [];
    let arrive;
    const shared = new Promise((resolve) => (arrive = resolve));
    for (let count = 0; count < 30; count++)
      assert.equal(await build(shared, tracked(refs)).toFirst(), 1);
    // The first run's error is kept as the reason to close with, and its stack holds that run.
    assert.ok((await survivors(refs)) <= 2);
    arrive([]);
  });
}

test("a shared promise gets no more listeners as runs go by, and its source is closed", async () => {
  let [arrive, closes] = [undefined, 0];
  const shared = new Promise((resolve) => (arrive = resolve));
  // The built-in `then` asks each promise for its constructor.
  let thens = 0;
  Object.defineProperty(shared, "constructor", { get: () => (thens++, Promise) });
  const run = () => AsyncStream.of([1]).mergeWith(shared).toFirst();
  await run();
  const afterOne = thens;
  for (let count = 0; count < 20; count++) await run();
  assert.equal(thens, afterOne);
  arrive({ next: never, return: () => ({ done: !!++closes }) });
  await turn();
  assert.equal(closes, 1);
});

test("runs that share a promise each open its source in their own context", async () => {
  const [storage, seen] = [new AsyncLocalStorage(), []];
  const source = { [Symbol.iterator]: () => (seen.push(storage.getStore()), [1].values()) };
  const shared = turn(source);
  await Promise.all(
    ["a", "b"].map((name) => storage.run(name, () => AsyncStream.of(shared).toArray())),
  );
  assert.deepEqual(seen, ["a", "b"]);
});

for (const Facade of [Stream, AsyncStream]) {
  test(`an error that lives on keeps nothing of a ${Facade.name} that could not start`, async () => {
    const [refs, signal] = [[], AbortSignal.abort()];
    const run = async () =>
      Facade.ofFactory(() => signal.throwIfAborted())
        .zipWith(Facade.of([1]).finalize(tracked(refs)))
        .toArray();
    for (let count = 0; count < 10; count++) await assert.rejects(run, signal.reason);
    assert.equal(await survivors(refs), 0);
  });

  for (const [name, again] of Object.entries({
    catchError: (rows, connect) => rows.catchError(connect),
    chainWith: (rows, connect) => rows.catchError(() => []).chainWith(Facade.ofFactory(connect)),
  })) {
    test(`a ${Facade.name} that reconnects by ${name} keeps only the live connection, and closes it`, async () => {
      const refs = [];
      let openCount = 0;
      function* connection() {
        openCount++;
        try {
          yield "row";
          throw new Error("lost");
        } finally {
          openCount--;
        }
      }
      const connect = () => again(Facade.ofFactory(connection).map(tracked(refs)), connect);
      let count = 0;
      for await (const row of connect()) {
        assert.equal(row, "row");
        if (++count < 20_000) continue;
        assert.ok((await survivors(refs)) <= 8);
        break;
      }
      assert.deepEqual([count, openCount], [20_000, 0]);
    });
  }

  test(`a ${Facade.name} gets past any number of reconnects that give no item`, async () => {
    let tries = 0;
    function* connection() {
      if (++tries < 20_000) throw new Error("refused");
      yield "row";
    }
    const connect = () => Facade.ofFactory(connection).catchError(connect);
    assert.deepEqual(await connect().toArray(), ["row"]);
  });

  for (const count of [2500, 20_000]) {
    test(`${count} finalize steps of a ${Facade.name} end, with their items or a RangeError`, async () => {
      let stream = Facade.of([1]);
      for (let step = 0; step < count; step++) stream = stream.finalize(() => {});
      const outcome = await (async () => stream.toArray())().catch((error) => error.name);
      assert.match(String(outcome), /^(1|RangeError)$/);
    });
  }
}
