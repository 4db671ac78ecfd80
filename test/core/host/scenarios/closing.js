import assert from "node:assert/strict";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { open, opendir } from "node:fs/promises";
import { createInterface } from "node:readline";
import { Duplex, PassThrough, Readable, Transform } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncStream, InvalidArgumentError, TimeoutError } from "../../../../src/index.js";
import { closingOf, failure, fileOf, test } from "./world.js";

/** Gives one row and then waits, and is slow to close, like a database's query stream. */
function queryStream(log, closeMs = 150) {
  const stream = new Readable({
    objectMode: true,
    read() {},
    destroy: (error, done) => void setTimeout(done, closeMs, error),
  });
  stream.push("row");
  return stream.on("close", () => log.push("closed"));
}

const ENDINGS = {
  "is left early": (rows, finalize) => finalize(rows).toFirst(),
  "is not read": (rows, finalize) => finalize(rows).limit(0).toArray(),
  "is left behind a buffer": (rows, finalize) => finalize(rows.buffer(2)).toFirst(),
  "is left behind a transform": (rows, finalize) =>
    finalize(rows.through(new PassThrough())).toFirst(),
  "is left before a footer": (rows, finalize) =>
    finalize(rows.buffer(2).limit(1).chainWith(["footer"])).toArray(),
  "is left behind a tee": (rows, finalize) => finalize(rows.tee(1)[0].buffer(2)).toFirst(),
  "is not reached": (rows, finalize) => finalize(rows).prependWith(["header"]).toFirst(),
  "has a bad argument before": (rows, finalize) =>
    assert.rejects(finalize(rows.chunkwise(0)).toArray(), InvalidArgumentError),
  "has a bad argument after": (rows, finalize) =>
    assert.rejects(finalize(rows).toNth(-1), InvalidArgumentError),
};

for (const [how, run] of Object.entries(ENDINGS)) {
  test(`a stream closes before its finalize if it ${how}`, async () => {
    const log = [];
    const finalize = (rows) => rows.finalize(() => log.push("released"));
    await run(AsyncStream.of(queryStream(log, 30)), finalize);
    assert.deepEqual(log, ["closed", "released"]);
  });
}

for (const [where, build] of Object.entries({
  before: (rows, release) => rows.timeout({ idleMs: 10 }).finalize(release),
  after: (rows, release) => rows.finalize(release).timeout({ idleMs: 10 }),
})) {
  test(`a time-out ${where} finalize rejects ahead of a slow close`, async () => {
    const log = [];
    await new Promise((released, failed) => {
      const rows = build(AsyncStream.of(queryStream(log, 500)), () =>
        released(log.push("released")),
      );
      assert.rejects(rows.toArray(), TimeoutError).then(() => log.push("rejected"), failed);
    });
    assert.deepEqual(log, ["rejected", "closed", "released"]);
  });
}

test("the wait for a close is bounded, and skipped where none is emitted", async (context) => {
  const neverClosing = (emitClose) => new Readable({ emitClose, read() {}, destroy() {} });
  context.mock.timers.enable({ apis: ["setTimeout"] });
  await AsyncStream.of(neverClosing(false)).limit(0).toArray();

  let hasEnded = false;
  const run = AsyncStream.of(neverClosing(true)).limit(0).toArray();
  void run.then(() => (hasEnded = true));
  for (const [ms, expected] of [
    [0, false],
    [2999, false],
    [1, true],
  ]) {
    context.mock.timers.tick(ms);
    await new Promise(setImmediate);
    assert.equal(hasEnded, expected);
  }
});

test("a stream that flowed far past before its run is an error, and not a part", async () => {
  const file = createReadStream(fileOf("past.bin", Buffer.alloc(2 ** 22)));
  const chunks = AsyncStream.of(file);
  await closingOf(file.on("data", () => {}));
  await assert.rejects(chunks.toArray(), /set flowing before it was read/);
});

test("a pipe that pauses a stream takes nothing from the run", async () => {
  const source = new PassThrough({ objectMode: true });
  const sink = source.pipe(new PassThrough({ objectMode: true, highWaterMark: 1 }));
  const items = AsyncStream.of(source);
  for (const n of [1, 2, 3, 4]) source.write(n);
  await sleep(10);
  assert.equal(source.readableFlowing, false);
  const reading = items.toArray();
  sink.resume();
  source.end();
  assert.deepEqual(await reading, [1, 2, 3, 4]);
});

test("a directory is closed, read or not", async () => {
  for (const count of [0, 1]) {
    const directory = await opendir("src");
    assert.equal(await AsyncStream.of(directory).limit(count).toCount(), count);
    await assert.rejects(async () => directory.read(), { code: "ERR_DIR_CLOSED" });
  }
});

test("the lines of a file handle close it, unless it is to stay open", async () => {
  const path = fileOf("handle.log", "line\n".repeat(99_999));
  for (const [count, autoClose] of [
    [0, true],
    [1, true],
    [1, false],
  ]) {
    const handle = await open(path);
    await AsyncStream.of(handle.readLines({ autoClose })).limit(count).toArray();
    assert.equal(handle.fd === -1, autoClose);
    await handle.close();
  }
});

test("a file's lines pause while they wait their turn, and then all come", async () => {
  const input = createReadStream(fileOf("waiting.log", "line\n".repeat(400_000)));
  const lines = AsyncStream.of(createInterface({ input }));
  await sleep(100);
  assert.ok(input.bytesRead < 400_000);
  assert.equal(await lines.toCount(), 400_000);
});

test("a listener gets every line of a long file beside a reader who leaves", async () => {
  const input = createReadStream(fileOf("beside.log", "line\n".repeat(99_999)));
  const lines = createInterface({ input });
  const closing = closingOf(lines);
  let count = 0;
  await AsyncStream.of(lines.on("line", () => count++)).toFirst();
  await closing;
  assert.equal(count, 99_999);
});

for (const when of ["before", "during"]) {
  test(`an interface whose input is destroyed ${when} the run rejects after its lines`, async () => {
    const input = new PassThrough();
    const lines = AsyncStream.of(createInterface({ input }));
    input.write("a\nb\n");
    setTimeout(() => input.destroy(), 10);
    if (when === "before") await closingOf(input);
    const seen = [];
    await assert.rejects(
      lines.forEach((line) => seen.push(line)),
      /Premature close/,
    );
    assert.deepEqual(seen, ["a", "b"]);
  });
}

test("a half-open duplex whose output ends first is closed, and sent no more", async () => {
  const duplex = new Duplex({
    read() {},
    write(chunk, _, done) {
      if (!this.hasReplied) [chunk, null].forEach((each) => this.push(each));
      this.hasReplied = true;
      setImmediate(done);
    },
  });
  assert.equal(await AsyncStream.ofRepeat("a").through(duplex).toText(), "a");
  assert.equal(duplex.destroyed, true);
});

test("a duplex whose final fails after its output has ended fails the run", async () => {
  const duplexOf = (error) =>
    new Duplex({
      read() {},
      write(chunk, _, done) {
        this.push(chunk);
        done();
      },
      final(done) {
        this.push(null);
        setTimeout(done, 20, error);
      },
    });
  await assert.rejects(AsyncStream.of(["a"]).through(duplexOf(failure)).toArray(), failure);
  const sound = duplexOf(null);
  assert.equal(await AsyncStream.of(["a"]).through(sound).toText(), "a");
  assert.deepEqual([sound.writableFinished, sound.destroyed], [true, true]);
});

test("a duplex that stops at the last item, and never finishes, ends the run", async () => {
  const stopping = new Transform({
    transform: (chunk, _, done) => done(null, chunk),
    flush() {
      this.push(null);
    },
  });
  assert.equal(await AsyncStream.of(["a"]).through(stopping).toText(), "a");
});

test("an earlier listener that pauses for a while takes nothing from the run", async () => {
  const source = new PassThrough({ objectMode: true });
  const items = AsyncStream.of(source.on("data", (n) => n === 2 && source.pause()));
  for (const n of [1, 2, 3]) source.write(n);
  await sleep(5);
  source.end();
  assert.deepEqual(await items.toArray(), [1, 2, 3]);
});

test("a transform that has ended is refused", async () => {
  const web = new TransformStream();
  await ReadableStream.from([]).pipeTo(web.writable);
  const drained = new PassThrough({ autoDestroy: false }).end().resume();
  await once(drained, "end");
  for (const ended of [new PassThrough().end(), drained, web])
    await assert.rejects(AsyncStream.of(["a"]).through(ended).toArray(), InvalidArgumentError);
});
