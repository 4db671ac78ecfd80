import assert from "node:assert/strict";
import { createReadStream } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import JSONStream from "JSONStream";
import two from "readable-stream2";
import split from "split";
import streamx from "streamx";
import { AsyncStream, InvalidArgumentError } from "../../../../src/index.js";
import { failure, fileOf, test } from "./world.js";

const numbers = Array.from({ length: 5000 }, (_, n) => n);
const lines = numbers.map((n) => `${n}\n`);

function parse(text) {
  if (`${text}`.startsWith("bad")) throw failure;
  return Number(`${text}`);
}

function parsing(text, done) {
  try {
    done(null, parse(text));
  } catch (error) {
    done(error);
  }
}

/** Each turns chunks that are lines into numbers, and fails on the line "bad". */
const TRANSFORMS = {
  streamx: () => new streamx.Transform({ transform: parsing }),
  "readable-stream 2": () =>
    new two.Transform({ objectMode: true, transform: (text, _, done) => parsing(text, done) }),
  split: () => split(parse, null, { trailing: false }),
  JSONStream: () => JSONStream.parse(),
};

const isClosed = (stream) => stream.destroyed || stream.destroying || stream.writable === false;

for (const [name, make] of Object.entries(TRANSFORMS)) {
  // JSONStream gives no values but objects and arrays at the top.
  const wrap = (line) => (name === "JSONStream" && line !== "bad\n" ? `[${line}]` : line);
  const filled = (texts) => {
    const stream = make();
    setImmediate(() => texts.forEach((text) => stream.write(wrap(text))));
    return stream;
  };

  test(`${name} works in through`, async () => {
    assert.deepEqual(
      await AsyncStream.of(lines).map(wrap).through(make()).map(Number).toArray(),
      numbers,
    );
  });

  test(`${name} in through is closed by a reader who leaves, who has not read far`, async () => {
    const [stream, sent] = [make(), []];
    const input = AsyncStream.of(lines).peek((line) => sent.push(line));
    assert.equal(await input.map(wrap).through(stream).delay(5).limit(2).toCount(), 2);
    assert.ok(isClosed(stream) && sent.length < 50, `${sent.length} were sent`);
  });

  test(`${name} in through reports its error`, async () => {
    const stream = make();
    const run = AsyncStream.of(["1\n", "bad\n", ...lines])
      .map(wrap)
      .through(stream)
      .toArray();
    await assert.rejects(run, /failure|Invalid JSON/);
    assert.ok(isClosed(stream));
  });

  test(`${name} is refused in through once it has ended`, async () => {
    const stream = make();
    stream.end();
    await sleep(5);
    await assert.rejects(AsyncStream.of(lines).through(stream).toArray(), InvalidArgumentError);
  });

  for (const delayMs of [0, 30]) {
    test(`${name} is a source that is read after ${delayMs} ms`, async () => {
      const stream = filled(lines);
      setImmediate(() => stream.end());
      const items = AsyncStream.of(stream);
      if (delayMs) await sleep(delayMs);
      assert.deepEqual(await items.map(Number).toArray(), numbers);
    });

    test(`${name} as a source reports its error after ${delayMs} ms`, async () => {
      const items = AsyncStream.of(filled(["1\n", "bad\n"]));
      if (delayMs) await sleep(delayMs);
      await assert.rejects(items.toArray(), /failure|Invalid JSON/);
    });
  }

  test(`${name} as a source is closed by a reader who leaves`, async () => {
    const stream = filled(lines.slice(0, 3));
    assert.equal(Number(await AsyncStream.of(stream).toFirst()), 0);
    assert.ok(isClosed(stream));
  });

  test(`${name} as a source does not pass for complete when it is destroyed`, async () => {
    const stream = filled(["1\n"]);
    setTimeout(() => stream.destroy(), 10);
    await assert.rejects(AsyncStream.of(stream).toArray(), /Premature close|destroyed/);
  });
}

test("a file that is piped to split waits for its reader", async () => {
  const file = createReadStream(fileOf("split.txt", `${"x".repeat(98)}\n\n`.repeat(20_000)));
  const items = AsyncStream.of(file.pipe(split()));
  await sleep(100);
  assert.ok(file.bytesRead < 400_000);
  assert.equal(await items.toCount(), 40_001);
});

test("flatMap and flatten read an old stream", async () => {
  const paths = AsyncStream.of([fileOf("two.txt", "a\nb")]);
  const linesOf = (path) => createReadStream(path).pipe(split());
  for (const items of [paths.flatMap(linesOf), paths.map(linesOf).flatten()])
    assert.deepEqual(await items.toArray(), ["a", "b"]);
});

test("an old stream that can only be written to is no source", async () => {
  await assert.rejects(AsyncStream.of(new two.Writable()).toArray(), InvalidArgumentError);
});
