import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { createReadStream } from "node:fs";
import { connect, createServer } from "node:net";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { createGunzip, createGzip, gzipSync } from "node:zlib";
import { parse } from "csv-parse";
import { AsyncStream, InvalidArgumentError } from "../../../../src/index.js";
import { failure, fileOf, MISSING, test } from "./world.js";

const rows = Array.from({ length: 30_000 }, (_, id) => [
  `${id}`,
  `é, ${randomBytes(30).toString("hex")}`,
]);
const zipped = gzipSync(rows.map(([id, text]) => `${id},"${text}"\n`).join(""));
const path = fileOf("rows.csv.gz", zipped);

function open(file) {
  const streams = [createReadStream(file), createGunzip(), parse()];
  return { streams, records: AsyncStream.of(streams[0]).through(streams[1]).through(streams[2]) };
}
const assertAllClosed = (streams) =>
  assert.deepEqual(
    streams.map(({ destroyed }) => destroyed),
    streams.map(() => true),
  );

test("a gzipped CSV file gives its records", async () => {
  const { streams, records } = open(path);
  assert.deepEqual(await records.toArray(), rows);
  assertAllClosed(streams);
});

test("a reader who waits holds the file up, and one who leaves closes everything", async () => {
  const { streams, records } = open(path);
  for await (const record of records) {
    await sleep(100);
    assert.deepEqual(record, rows[0]);
    assert.ok(streams[0].bytesRead < zipped.length / 4);
    break;
  }
  assertAllClosed(streams);
});

const FAULTS = {
  "a missing file": [MISSING, "ENOENT"],
  "a file that is not gzipped": [fileOf("plain.gz", "a,b\n".repeat(99_999)), "Z_DATA_ERROR"],
  "a file that is cut short": [fileOf("short.gz", zipped.subarray(0, 99_999)), "Z_BUF_ERROR"],
  "a ragged row": [
    fileOf("ragged.gz", Buffer.concat([gzipSync("a\n"), zipped])),
    "CSV_RECORD_INCONSISTENT_FIELDS_LENGTH",
  ],
};

for (const [what, [file, code]] of Object.entries(FAULTS)) {
  test(`${what} fails the run and closes everything`, async () => {
    const { streams, records } = open(file);
    await assert.rejects(records.toCount(), { code });
    assertAllClosed(streams);
  });
}

test("a transform that fails before the run fails the run", async () => {
  const broken = new PassThrough();
  const stream = AsyncStream.of(["a"]).through(broken);
  broken.destroy(failure);
  await sleep(5);
  await assert.rejects(stream.toArray(), failure);
});

test("an item that the transform cannot take fails the run", async () => {
  await assert.rejects(AsyncStream.of([1]).through(createGzip()).toArray(), {
    code: "ERR_INVALID_ARG_TYPE",
  });
  await assert.rejects(AsyncStream.of([null]).through(createGzip()).toArray(), {
    code: "ERR_STREAM_NULL_VALUES",
  });
});

test("a transform that ends early ends the run", async () => {
  const file = createReadStream(path);
  assert.deepEqual(
    await AsyncStream.of(file)
      .through(createGunzip())
      .through(parse({ to: 2 }))
      .toArray(),
    rows.slice(0, 2),
  );
  assertAllClosed([file]);
});

test("a transform serves one run, and has two sides", async () => {
  const stream = AsyncStream.of(["a"]).through(createGzip());
  await stream.toArray();
  await assert.rejects(stream.toArray(), InvalidArgumentError);
  await assert.rejects(
    AsyncStream.of([]).through(createReadStream(path)).toArray(),
    InvalidArgumentError,
  );
});

test("a socket is a transform", async (context) => {
  const echo = createServer((socket) => socket.pipe(socket)).listen(0, "127.0.0.1");
  context.after(() => echo.close());
  await once(echo, "listening");
  assert.equal(
    await AsyncStream.of(["a", "b"])
      .through(connect(echo.address().port, "127.0.0.1"))
      .toJoined(""),
    "ab",
  );
});

test("the rows before a bad one come ahead of the parser's error", async () => {
  const seen = [];
  const parsed = AsyncStream.of(createReadStream(fileOf("bad.csv", "1,2\n".repeat(1000) + "5\n")));
  await assert.rejects(
    parsed.through(parse()).forEach((row) => seen.push(row)),
    /line 1001/,
  );
  assert.equal(seen.length, 1000);
});

test("a transform that ends itself is written to no more", async () => {
  const input = createReadStream(fileOf("long.csv", "1,2\n".repeat(100_000)));
  const parsed = AsyncStream.of(input).through(parse({ to: 40 }));
  assert.equal(await parsed.map(() => sleep(1)).toCount(), 40);
  assert.ok(input.destroyed);
});
