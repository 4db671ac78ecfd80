// Request bodies in the build under Fastify: by `inject`, whose requests are mocks, and over loopback.
import assert from "node:assert/strict";
import { connect } from "node:http2";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import Fastify from "fastify";
import { AsyncStream } from "../../dist/node/index.js";

const LINE_COUNT = 100_000;
const BODY = "line\n".repeat(LINE_COUNT);
const headers = { "content-type": "text/x-lines" };

const READS = {
  "is read whole": [(lines) => lines.toCount(), LINE_COUNT],
  "is left after a line": [(lines) => lines.toFirst(), "line"],
  "is left unread": [(lines) => lines.limit(0).toCount(), 0],
  "is left behind a buffer": [(lines) => lines.buffer(2).toFirst(), "line"],
  "is left during a read": [
    async (lines) => {
      const iterator = lines[Symbol.asyncIterator]();
      const [first] = await Promise.all([iterator.next(), iterator.return()]);
      return first.done;
    },
    true,
  ],
  "is left by an error": [(lines) => lines.map(JSON.parse).toArray(), "SyntaxError"],
};

const inject = async (app, payload) =>
  (await app.inject({ method: "POST", url: "/", headers, payload })).body;
const listen = (app) => app.listen({ host: "127.0.0.1", port: 0 });

const CLIENTS = {
  "inject with text": { send: (app) => inject(app, BODY) },
  "inject with a stream": { send: (app) => inject(app, Readable.from([BODY])) },
  "HTTP/1": {
    options: { forceCloseConnections: true },
    send: async (app) =>
      (await fetch(await listen(app), { method: "POST", headers, body: BODY })).text(),
  },
  "HTTP/2": {
    options: { http2: true },
    async send(app) {
      const client = connect(await listen(app));
      const reply = await text(client.request({ ":method": "POST", ...headers }).end(BODY));
      client.destroy();
      return reply;
    },
  },
};

for (const [client, { options, send }] of Object.entries(CLIENTS)) {
  for (const [how, [read, expected]] of Object.entries(READS)) {
    // Shorter than the bound on a wait for `close`, so that such a wait fails the test.
    test(`${client}: the reply comes if the body ${how}`, { timeout: 2900 }, async (context) => {
      const app = Fastify(options);
      context.after(() => app.close());
      app.addContentTypeParser(headers["content-type"], (_, body, done) => done(null, body));
      app.post("/", async ({ body }) => {
        let releases = 0;
        const lines = AsyncStream.of(body)
          .lines()
          .finalize(() => releases++);
        return { result: await read(lines).catch(({ name }) => name), releases };
      });
      assert.deepEqual(JSON.parse(await send(app)), { result: expected, releases: 1 });
    });
  }
}
