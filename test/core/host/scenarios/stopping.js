import assert from "node:assert/strict";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { Agent, request } from "node:http";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { createGzip } from "node:zlib";
import { AsyncStream, TimeoutError } from "../../../../src/index.js";
import { closingOf, failure, fileOf, serve, test } from "./world.js";

const STOPS = {
  "an abort in mid-read": (body) => body.abortable(AbortSignal.timeout(30)).toArray(),
  "an abort before the first read": (body) => body.abortable(AbortSignal.abort()).toArray(),
  "a time-out": (body) => body.timeout({ idleMs: 30 }).toArray(),
  "a limit of 0": (body) => body.limit(0).toArray(),
  "an error between reads": (body) => body.forEach(() => Promise.reject(failure)),
  "an exit behind a buffer": (body) => body.buffer(9).toFirst(),
  "a time-out behind a transform": (body) =>
    body.through(createGzip()).timeout({ totalMs: 30 }).toArray(),
};

for (const [how, read] of Object.entries(STOPS)) {
  test(`a server can reply after ${how}`, async (context) => {
    const url = await serve(context, async (body, reply) => {
      await read(AsyncStream.of(body)).catch(() => {});
      await sleep(5);
      reply.writeHead(408).end("too slow");
    });
    for (const size of [4, 2 ** 22]) {
      const upload = request(url, { method: "POST" });
      upload.write("x".repeat(size));
      const [response] = await once(upload, "response");
      assert.deepEqual([response.statusCode, await text(response)], [408, "too slow"]);
      upload.on("error", () => {}).destroy();
    }
  });
}

test("a client that stops reading drops the connection", async (context) => {
  let dropped;
  const url = await serve(context, (_, reply) => {
    dropped = closingOf(reply);
    reply.write("part");
  });
  const [response] = await once(request(url).end(), "response");
  await assert.rejects(AsyncStream.of(response).timeout({ idleMs: 20 }).toArray(), TimeoutError);
  await dropped;
});

const READERS = {
  flatMapConcurrent: (urls, open) => urls.flatMapConcurrent(open, { concurrency: 3 }),
  "mapConcurrent and flatMap": (urls, open) =>
    urls.mapConcurrent(open, { concurrency: 3 }).flatMap((body) => body),
  "mapConcurrent and flatMapConcurrent": (urls, open) =>
    urls
      .mapConcurrent(open, { concurrency: 3 })
      .flatMapConcurrent((body) => body, { concurrency: 3 }),
};

for (const [how, read] of Object.entries(READERS)) {
  test(`a break out of ${how} over bodies ends quietly`, async (context) => {
    const closings = [];
    const url = await serve(context, (_, reply) => {
      closings.push(closingOf(reply));
      reply.write("part");
      setTimeout(() => reply.write("more"), 10);
    });
    const open = async (each, { signal }) => (await fetch(each, { signal })).body;
    for await (const chunk of read(AsyncStream.of([url, url, url]), open)) {
      await sleep(50);
      if (chunk) break;
    }
    assert.equal((await Promise.all(closings)).length, 3);
  });
}

test("leaving the lines of a file closes the file, but not another kind of input", async () => {
  const file = createReadStream(fileOf("long.log", "line\n".repeat(99_999)));
  const terminal = new PassThrough();
  terminal.write("line\n");
  for (const input of [file, terminal])
    assert.equal(await AsyncStream.of(createInterface({ input })).toFirst(), "line");
  assert.deepEqual([file.destroyed, terminal.destroyed], [true, false]);
});

const STEPS = {
  "no step": (stream) => stream,
  "plain steps": (stream) => stream.map(String).chunkwise(1).zipWith("abc"),
  "flow steps": (stream) => stream.buffer(1).mapConcurrent(String, { concurrency: 2 }),
  through: (stream) => stream.through(new TransformStream()),
};

for (const [what, step] of Object.entries(STEPS)) {
  test(`the reason for a cancel reaches the source through ${what}`, async () => {
    const reasons = [];
    const source = new ReadableStream({
      start: (out) => out.enqueue(1),
      cancel: (reason) => reasons.push(reason),
    });
    const reader = step(AsyncStream.of(source)).toReadableStream().getReader();
    await reader.read();
    await reader.cancel("enough");
    assert.deepEqual([reasons, source.locked], [["enough"], false]);
  });
}

test("an error ahead of through aborts the writable side with it, and unlocks both", async () => {
  const reasons = [];
  const pair = {
    readable: new ReadableStream(),
    writable: new WritableStream({ abort: (reason) => reasons.push(reason) }),
  };
  await assert.rejects(
    AsyncStream.of([1, Promise.reject(failure)])
      .through(pair)
      .toArray(),
    failure,
  );
  assert.deepEqual(
    [reasons, pair.writable.locked, pair.readable.locked],
    [[failure], false, false],
  );
});

test("through unlocks a transform at its end, and refuses it a second run", async () => {
  const pair = new TransformStream();
  const stream = AsyncStream.of([1]).through(pair);
  assert.deepEqual(
    [await stream.toArray(), pair.writable.locked, pair.readable.locked],
    [[1], false, false],
  );
  await assert.rejects(stream.toArray(), /must be an unused/);
});

for (const [name, stop] of Object.entries(STOPS)) {
  test(`a connection serves its next request after ${name}`, async (context) => {
    const url = await serve(context, async (incoming, response) => {
      if (incoming.method === "POST") await stop(AsyncStream.of(incoming)).catch(() => {});
      response.end(incoming.method);
    });
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const upload = request(url, { method: "POST", agent });
    upload.write("a");
    await text((await once(upload, "response"))[0]);
    upload.end(Buffer.alloc(500_000));
    const next = request(url, { agent }).end();
    assert.equal(await text((await once(next, "response"))[0]), "GET");
    assert.equal(next.socket, upload.socket);
  });
}
