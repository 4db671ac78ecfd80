import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { PassThrough as OldPassThrough } from "readable-stream";
import { AsyncStream, flow, multi, single, transform } from "../../../../src/index.js";
import { closingOf, failure, fileOf, MISSING, serve, test } from "./world.js";

const linesOf = (path) => createInterface({ input: createReadStream(path) });
const printing = (text, ms = 0) =>
  spawn(process.execPath, ["-e", `setTimeout(() => process.stdout.write("${text}"), ${ms})`]);
const one = AsyncStream.of(["a"]);
const ARGUMENTS = {
  zipFilledWith: (source) => [0, source],
  partialIntersectionWith: (source) => [1, source],
  mergeSortedWith: (source) => [[source]],
  mergeSortedByWith: (source) => [[source], String],
};
const methods = Object.getOwnPropertyNames(AsyncStream.prototype).filter(
  (name) => /With$/.test(name) && !/^(same|are|via|terminal)/.test(name),
);

/** Each takes a source, and gives something that reads it when it is run. */
const WAYS_IN = {
  of: (source) => AsyncStream.of(source),
  ofCycle: (source) => AsyncStream.ofCycle(source, 1),
  "a promise": (source) => AsyncStream.of(Promise.resolve(source)),
  "a promise in a chain": (source) => multi.chainAsync([], Promise.resolve(source)),
  chainAsync: (source) => multi.chainAsync([], source),
  chainAllAsync: (source) => multi.chainAllAsync([[], source]),
  mapAsync: (source) => single.mapAsync(source, String),
  merge: (source) => flow.merge([], source),
  toAsyncIterable: (source) => transform.toAsyncIterable(source),
};
const METHODS = [...methods, "compress", "intersectionBy", "differenceBy"].map((name) => [
  name,
  (source) =>
    one[name](
      ...(ARGUMENTS[name]?.(source) ??
        (/Join|By$/.test(name) ? [source, String, String] : [source])),
    ),
]);

const FAILING = {
  "a missing file": () => [createReadStream(MISSING), { code: "ENOENT" }],
  "the lines of a missing file": () => [linesOf(MISSING), { code: "ENOENT" }],
  "a rejected promise": () => [Promise.reject(failure), failure],
  "an old stream": () => [new OldPassThrough().destroy(failure), failure],
  "a stream that only emits an error": () => {
    const stream = new PassThrough();
    setImmediate(() => stream.emit("error", failure));
    return [stream, failure];
  },
};

for (const [what, make] of Object.entries(FAILING)) {
  test(`${what} fails the run, by every way in`, async () => {
    assert.ok(METHODS.length > 20);
    const runs = [...Object.entries(WAYS_IN), ...METHODS].map(([name, wayIn]) => {
      const [source, expected] = make();
      return [name, wayIn(source), expected];
    });
    await sleep(50);
    for (const [name, items, expected] of runs)
      await assert.rejects(transform.toArrayAsync(items), expected, name);
  });
}

test("lines that come before the run are kept, by every way in", async () => {
  const expected = Array.from({ length: 3000 }, (_, n) => `line ${n}`);
  for (const count of [2, 3000]) {
    const path = fileOf("many.log", expected.slice(0, count).join("\n"));
    const runs = Object.values(WAYS_IN).map((wayIn) => wayIn(linesOf(path)));
    await sleep(50);
    for (const items of runs)
      assert.deepEqual(await transform.toArrayAsync(items), expected.slice(0, count));
  }
});

test("February's lines wait for January's", async () => {
  const [january, february] = [fileOf("jan.log", "1\n2\n"), fileOf("feb.log", "3\n4\n")].map(
    linesOf,
  );
  assert.equal(await AsyncStream.of(january).chainWith(february).delay(20).toJoined(""), "1234");
});

test("an interface that has ended unread is an error, and no hang", async () => {
  const lines = linesOf(fileOf("gone.log", "1\n"));
  await closingOf(lines);
  await assert.rejects(AsyncStream.of(lines).toArray(), /closed before/);
});

test("a child closes while its output waits, by every way in", async () => {
  for (const wayIn of Object.values(WAYS_IN)) {
    const child = printing("two");
    const items = wayIn(child.stdout);
    await closingOf(child);
    assert.equal(await AsyncStream.of(items).toJoined(""), "two");
  }
});

test("a quick child's output follows a slow one's", async () => {
  const outputs = multi.chainAsync(printing("one", 300).stdout, printing("two").stdout);
  assert.equal(await AsyncStream.of(outputs).toJoined(" "), "one two");
});

test("a stream that another listener has set flowing loses nothing", async () => {
  const input = new PassThrough({ objectMode: true }).on("data", () => {});
  const items = AsyncStream.of(input).delay(1);
  input.write(1);
  input.write(2);
  await sleep(5);
  const reading = items.toArray();
  input.write(3);
  input.end(4);
  assert.deepEqual(await reading, [1, 2, 3, 4]);
});

test("a stream is not read before the run, and gets one error listener", async () => {
  const input = createReadStream(fileOf("idle.txt", "text"));
  for (let count = 0; count < 20; count++) AsyncStream.of(input).zipWith(input);
  await sleep(20);
  assert.deepEqual([input.bytesRead, input.listenerCount("error")], [0, 1]);
  input.destroy();
});

test("an old stream that was destroyed without an error does not pass for complete", async () => {
  await assert.rejects(AsyncStream.of(new OldPassThrough().destroy()).toArray(), /Premature close/);
  const whole = new OldPassThrough();
  whole.end("all");
  assert.equal(await AsyncStream.of(whole).toJoined(), "all");
});

test("a body outlives its Response", async (context) => {
  const url = await serve(context, (_, reply) => reply.end("hi"));
  const items = await (async () => AsyncStream.of((await fetch(url)).body))();
  for (let round = 0; round < 3; round++) await sleep(20).then(() => globalThis.gc());
  assert.equal(await new Response(items.toReadableStream()).text(), "hi");
});

test("a body that a chain never reached can still be read", async () => {
  const response = new Response("hi");
  await multi.chainAsync([1], response.body).return();
  assert.equal(await response.text(), "hi");
});

test("one web stream may be two inputs", async () => {
  const shared = ReadableStream.from([1, 2, 3, 4]);
  assert.deepEqual(await transform.toArrayAsync(multi.zipAsync(shared, shared)), [
    [1, 2],
    [3, 4],
  ]);
  assert.equal(shared.locked, false);
});

test("a promise that is awaited later fails the run", async () => {
  const late = () => Promise.reject(failure);
  const streams = [
    AsyncStream.ofRepeat(late()),
    AsyncStream.ofIterate(late(), String),
    AsyncStream.of("ab").intersperse(late()),
    AsyncStream.ofEmpty().defaultIfEmpty(late()),
    one.accumulate(String, late()),
  ];
  await sleep(5);
  for (const stream of streams) await assert.rejects(stream.toArray(), failure);
  await assert.rejects(AsyncStream.of([sleep(20), sleep(1).then(late)]).toArray(), failure);
});

for (const [name, chain] of Object.entries({
  chainAsync: multi.chainAsync,
  chainAllAsync: (...sources) => multi.chainAllAsync(sources),
  "chainAllAsync of a Set": (...sources) => multi.chainAllAsync(new Set(sources)),
})) {
  test(`${name} lets go of the streams that it never reached`, async () => {
    const lines = linesOf(fileOf("many.txt", "line\n".repeat(100_000)));
    const readable = new PassThrough();
    const { body } = new Response("text");
    for await (const first of chain(["a"], lines, readable, body)) if (first) break;
    await closingOf(lines);
    assert.deepEqual(
      [readable.listenerCount("data"), readable.destroyed, body.locked],
      [0, false, false],
    );
  });
}
