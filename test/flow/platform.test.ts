import { once } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { gzipSync } from "node:zlib";
import { AsyncStream, flow, infinite, single, TimeoutError } from "../../src/index.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";

const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
const text = [...Array(50_000).keys()].map((n) => `línea ${n}\n`).join("");
const file = join(folder, "lines.txt");
writeFileSync(file, text);

const servers = [];

/** Starts a loopback server, and returns its address. */
async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

const closingOf = (stream) => new Promise((resolve) => stream.once("close", resolve));
const someTurns = async () => {
  for (let turn = 0; turn < 10; turn++) await nextTurn();
};

describe("a Node stream as a source", () => {
  test("a file that is read by lines and left early has its descriptor closed", async () => {
    const input = createReadStream(file);
    const closing = closingOf(input);
    const lines = AsyncStream.of(createInterface({ input })).finalize(() => input.destroy());
    expect(await lines.limit(2).toArray()).toEqual(["línea 0", "línea 1"]);
    await closing;
    expect([input.fd, input.bytesRead < text.length]).toEqual([null, true]);
  });

  test.each([0, 1])(
    "a file that is left after %i chunks has its descriptor closed",
    async (count) => {
      const input = createReadStream(file);
      const closing = closingOf(input);
      expect(await AsyncStream.of(input).limit(count).toCount()).toBe(count);
      await closing;
      expect(input.fd).toBe(null);
    },
  );

  test("is destroyed during a stuck read", async () => {
    const input = new PassThrough();
    input.write("first");
    await expect(AsyncStream.of(input).timeout({ idleMs: 5 }).toArray()).rejects.toThrow(
      TimeoutError,
    );
    expect(input.destroyed).toBe(true);
  });

  test("keeps an early error for the first read", async () => {
    const input = createReadStream(join(folder, "missing"));
    const chunks = single.mapAsync(input, String);
    await closingOf(input);
    await expect(chunks.next()).rejects.toMatchObject({ code: "ENOENT" });
  });

  test("a server can still reply after leaving a request's body early", async () => {
    const url = await serve(async (body, reply) => reply.end(await AsyncStream.of(body).toFirst()));
    const upload = request(url, { method: "POST" });
    upload.write("part");
    const [response] = await once(upload, "response");
    expect(await AsyncStream.of(response).toJoined("")).toBe("part");
    upload.destroy();
  });
});

describe("a web stream as a source", () => {
  test("is cancelled and unlocked during a stuck read", async () => {
    const cancel = jest.fn();
    const stream = new ReadableStream({ cancel });
    await expect(flow.timeout(stream, { idleMs: 1 }).next()).rejects.toThrow(TimeoutError);
    expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  });

  test.each(["close", "error"])("is unlocked after its %s", async (ending) => {
    const stream = new ReadableStream({ pull: (controller) => controller[ending]("failure") });
    const items = await AsyncStream.of(stream)
      .catchError((error) => [error])
      .toArray();
    expect([items, stream.locked]).toEqual([ending === "error" ? ["failure"] : [], false]);
  });
});

describe("fetch", () => {
  /** Lists ids in three pages. `answer` gets the reply to each request for an item. */
  async function itemsFrom(answer, options) {
    const url = await serve(({ url }, reply) => {
      const [, kind, n] = url.split("/");
      if (kind === "item") return answer(reply, n);
      const ids = [0, 1, 2, 3].map((at) => 4 * n + at);
      reply.end(JSON.stringify({ ids, next: n < 2 ? +n + 1 : null }));
    });
    const get = async (path, signal?) => (await fetch(url + path, { signal })).json();
    const pages = infinite.unfoldAsync(0, async (page) => {
      if (page === null) return undefined;
      const { ids, next } = await get(`/page/${page}`);
      return [ids, next];
    });
    return AsyncStream.of(pages)
      .flatten(1)
      .mapConcurrent((id, { signal }) => get(`/item/${id}`, signal), options)
      .toArray();
  }

  test("pages through an API at the set concurrency", async () => {
    const open = [];
    const batches = [];
    const answer = async (reply, id) => {
      if (open.push(() => reply.end(id)) !== 3) return;
      await someTurns();
      batches.push(open.length);
      for (const end of open.splice(0).reverse()) end();
    };
    expect(await itemsFrom(answer, { concurrency: 3 })).toEqual([...Array(12).keys()]);
    expect(batches).toEqual([3, 3, 3, 3]);
  });

  test("an abort drops the open requests", async () => {
    const controller = new AbortController();
    const closings = [];
    const hold = (reply) => closings.push(closingOf(reply)) === 3 && controller.abort();
    const items = itemsFrom(hold, { concurrency: 3, signal: controller.signal });
    await expect(items).rejects.toMatchObject({ name: "AbortError" });
    expect(await Promise.all(closings)).toHaveLength(3);
  });

  const unzipped = async (url) =>
    AsyncStream.of((await fetch(url)).body)
      .through(new DecompressionStream("gzip"))
      .through(new TextDecoderStream());

  test("a gzip body goes through DecompressionStream and TextDecoderStream", async () => {
    const url = await serve((_, reply) => reply.end(gzipSync(text)));
    expect((await (await unzipped(url)).toJoined("")) === text).toBe(true);
  });

  test("a gzip body that is cut short fails", async () => {
    const url = await serve((_, reply) => reply.end(gzipSync(text).subarray(0, 999)));
    await expect((await unzipped(url)).toCount()).rejects.toMatchObject({ code: "Z_BUF_ERROR" });
  });

  test("leaving a gzip body early drops the connection", async () => {
    const dropped = deferred();
    const url = await serve((_, reply) =>
      reply.on("close", dropped.resolve).write(gzipSync(text).subarray(0, 9999)),
    );
    expect(await (await unzipped(url)).toFirst()).toMatch(/^línea 0\n/);
    await dropped.promise;
  });
});

describe("backpressure", () => {
  const endless = () => new Probe(Array(999).fill(new Uint8Array(1024)), true);

  test("stream.pipeline reads what the sink takes, and closes the source when that fails", async () => {
    const probe = endless();
    const sink = new Writable({ highWaterMark: 2048, write() {} });
    const piping = pipeline(AsyncStream.of(probe.source).buffer(3), sink);
    await someTurns();
    expect(probe.reads).toBe(2 + 3);
    sink.destroy(new Error("disk full"));
    await expect(piping).rejects.toThrow("disk full");
    await someTurns();
    expect(probe.closes).toBe(1);
  });

  test("a Response reads on demand, and cancelling its body closes the source", async () => {
    const probe = endless();
    const reader = new Response(AsyncStream.of(probe.source).toReadableStream()).body.getReader();
    await reader.read();
    await someTurns();
    expect(probe.reads).toBe(1);
    await reader.cancel();
    expect(probe.closes).toBe(1);
  });

  test("through delivers a chunk's whole output before the source's error, and does not flush", async () => {
    const probe = new Probe(["abc"], true, { failAt: 1 });
    const flush = jest.fn();
    const transform = (word, out) => [...word].forEach((letter) => out.enqueue(letter));
    const letters = AsyncStream.of(probe.source).through(
      new TransformStream({ transform, flush }, {}, { highWaterMark: 9 }),
    );
    const all = await letters
      .delay(2)
      .catchError((error) => [error])
      .toArray();
    expect([all, flush.mock.calls]).toEqual([["a", "b", "c", probe.error], []]);
  });

  test("through writes no further ahead than the output is read", async () => {
    const probe = endless();
    const output = flow.through(probe.source, new TransformStream());
    await output.next();
    await someTurns();
    expect(probe.reads).toBeLessThanOrEqual(2);
    await output.return();
  });
});
