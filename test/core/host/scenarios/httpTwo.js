import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:http2";
import { connect as connectSocket } from "node:net";
import { text } from "node:stream/consumers";
import { setImmediate as nextTurn } from "node:timers/promises";
import { AsyncStream } from "../../../../src/index.js";
import { closingOf, failure, test } from "./world.js";

const ignore = () => {};

/** One exchange with a loopback server, as seen from both ends. */
async function exchange(context, headers = {}) {
  const server = createServer().on("sessionError", ignore).listen(0, "127.0.0.1");
  await once(server, "listening");
  const socket = connectSocket(server.address().port, "127.0.0.1");
  const client = connect("http://127.0.0.1", { createConnection: () => socket });
  context.after(() => {
    client.destroy();
    server.close();
  });
  const upload = client.request({ ":method": "POST", ...headers }).on("error", ignore);
  const [request, reply] = await once(server, "request");
  /** Settles once each end has had what the other has sent so far. */
  const delivered = async () => {
    for (let round = 0; round < 2; round++) await new Promise((done) => client.ping(done));
  };
  return { socket, client: client.on("error", ignore), upload, request, reply, delivered };
}

const LEAVING = {
  "resets the stream without an error code": ({ upload }) => upload.destroy(),
  "resets the stream with one": ({ upload }) => upload.destroy(failure),
  "ends the session": ({ client }) => client.destroy(),
  "loses the connection": ({ socket }) => socket.destroy(),
};
const LENGTHS = { declared: { "content-length": 8 }, undeclared: {} };

/** Starts to read `body`, and then ends the reply. The outcome is a promise in an array. */
async function readAfterReply({ reply, delivered }, body) {
  const reading = AsyncStream.of(body).toText();
  reading.catch(ignore);
  await nextTurn();
  reply.writeHead(202).end();
  await delivered();
  return [reading];
}

for (const [how, leave] of Object.entries(LEAVING)) {
  for (const [length, headers] of Object.entries(LENGTHS)) {
    test(`half a body of ${length} length fails if the client ${how} after the reply`, async (context) => {
      const ends = await exchange(context, headers);
      ends.upload.write("1234");
      const [reading] = await readAfterReply(ends, ends.request);
      leave(ends);
      await assert.rejects(reading, { code: "ECONNRESET" });
    });

    test(`a whole body of ${length} length is read if the client then ${how}`, async (context) => {
      const ends = await exchange(context, headers);
      ends.upload.write("1234");
      const [reading] = await readAfterReply(ends, ends.request);
      ends.upload.end("5678");
      await ends.delivered();
      leave(ends);
      assert.equal(await reading, "12345678");
    });
  }

  test(`every declared byte makes a whole body, even if the client then ${how}`, async (context) => {
    const ends = await exchange(context, LENGTHS.declared);
    ends.upload.write("12345678");
    const [reading] = await readAfterReply(ends, ends.request);
    leave(ends);
    assert.equal(await reading, "12345678");
  });

  test(`half a body fails on the server's own stream too if the client ${how}`, async (context) => {
    const ends = await exchange(context);
    ends.upload.write("1234");
    const [reading] = await readAfterReply(ends, ends.request.stream);
    leave(ends);
    await assert.rejects(reading, { code: /ECONNRESET|STREAM_ERROR|PREMATURE_CLOSE/ });
  });
}

test("a body fails if the connection is lost while some of it waits to be read", async (context) => {
  const ends = await exchange(context);
  const { stream } = ends.request;
  ends.upload.write("1234");
  const chunks = AsyncStream.of(ends.request)[Symbol.asyncIterator]();
  await chunks.next();
  ends.reply.writeHead(202).end();
  await ends.delivered();
  // As a full buffer of the request does.
  stream.pause();
  ends.upload.end("5678");
  await ends.delivered();
  await closingOf(stream.destroy());
  await assert.rejects(AsyncStream.of(chunks).toText(), { code: "ECONNRESET" });
});

for (const [length, headers] of Object.entries(LENGTHS)) {
  test(`a body of ${length} length that Node discarded at the reply's end is not taken for empty`, async (context) => {
    const { upload, request, reply, delivered } = await exchange(context, headers);
    upload.end("12345678").resume();
    await delivered();
    reply.writeHead(202).end();
    await closingOf(request.stream);
    await assert.rejects(AsyncStream.of(request).toText(), { code: "ECONNRESET" });
  });
}

test("an empty body is empty after the reply's end", async (context) => {
  const { upload, request, reply, delivered } = await exchange(context);
  const body = AsyncStream.of(request);
  upload.end().resume();
  await delivered();
  reply.writeHead(202).end();
  await closingOf(request.stream);
  assert.equal(await body.toText(), "");
});

for (const [how, end, outcome] of [
  ["the server resets it", ({ request }) => request.stream.destroy(), "ECONNRESET"],
  ["the server ends it", ({ reply }) => reply.end("5678"), "12345678"],
  ["the client closes it", ({ upload }) => upload.close(), "1234"],
]) {
  test(`a response gives ${outcome} if ${how} halfway`, async (context) => {
    const ends = await exchange(context);
    const reading = AsyncStream.of(ends.upload.end()).toText();
    ends.reply.setHeader("content-length", 8);
    ends.reply.write("1234");
    await ends.delivered();
    end(ends);
    assert.equal(await reading.catch(({ code }) => code), outcome);
  });
}

async function serveHttp2(context, handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = connect(`http://127.0.0.1:${server.address().port}`);
  context.after(() => {
    client.destroy();
    server.close();
  });
  return client.request({ ":method": "POST" });
}

for (const [how, read] of Object.entries({
  "a first chunk": (body) => body.toFirst(),
  "a limit of 0": (body) => body.limit(0).toArray(),
  "a time-out": (body) => body.timeout({ idleMs: 20 }).toArray(),
})) {
  test(`an HTTP/2 request is discarded after ${how}, and its reply gets through`, async (context) => {
    let closing;
    const upload = await serveHttp2(context, async (request, reply) => {
      closing = closingOf(request.stream);
      await read(AsyncStream.of(request)).catch(() => {});
      reply.writeHead(413).end("too large");
    });
    upload.write("x".repeat(200_000));
    await once(upload, "response");
    upload.end("x".repeat(2 ** 21));
    assert.equal(await text(upload), "too large");
    await closing;
  });
}

for (const when of ["before the first read", "during a read"]) {
  test(`an HTTP/2 request whose client goes away ${when} fails the run`, async (context) => {
    let settle;
    const outcome = new Promise((resolve) => (settle = resolve));
    const upload = await serveHttp2(context, async (request) => {
      const body = AsyncStream.of(request);
      setTimeout(() => upload.destroy(), 10);
      if (when === "before the first read") await closingOf(request.stream);
      settle(body.toArray());
    });
    upload.write("part");
    await assert.rejects(outcome, { code: "ECONNRESET" });
  });
}
