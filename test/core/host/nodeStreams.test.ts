import { opendir } from "node:fs/promises";
import { createServer as createHttpServer, request } from "node:http";
import { connect, createServer, type AddressInfo } from "node:net";
import { PassThrough, Readable, Stream as OldestStream, Transform } from "node:stream";
import three from "readable-stream";
import two from "readable-stream2";
import split from "split";
import streamx from "streamx";
import { AsyncStream, flow, single, transform } from "../../../src/index.js";
import { nextTurn } from "../../harness/probe.js";
import { eventOf, failure, ignore, isSettled, MIB, objectPipe, send } from "./world.js";

const PREMATURE = expect.objectContaining({
  code: "ERR_STREAM_PREMATURE_CLOSE",
  message: "Premature close",
});
const withError = (source) => AsyncStream.of(source).catchError((error) => [error]);

async function listening(server) {
  await eventOf(server.listen(0, "127.0.0.1").unref(), "listening");
  return { host: "127.0.0.1", port: (server.address() as AddressInfo).port };
}

describe.each([
  ["Node", objectPipe],
  ["readable-stream 3", () => new three.PassThrough({ objectMode: true })],
  ["readable-stream 2", () => new two.PassThrough({ objectMode: true })],
  ["split", () => split((line) => line, null, { trailing: false })],
])("a stream of %s", (name, make) => {
  const chunk = (text) => (name === "split" ? `${text}\n` : text);

  test("keeps what flows before the run", async () => {
    const stream = make();
    const items = AsyncStream.of(stream);
    await send(stream.on("data", ignore), chunk("a"), chunk("b"));
    const reading = items.peek(nextTurn).toArray();
    await send(stream, chunk("c"));
    stream.end();
    expect(await reading).toEqual(["a", "b", "c"]);
  });

  test("gives nothing to a second run, or if it had ended before", async () => {
    const [read, drained] = [make(), make().resume()];
    const items = AsyncStream.of(read);
    const reading = items.toArray();
    for (const stream of [read, drained]) stream.end();
    await reading;
    await nextTurn();
    expect([await items.toArray(), await AsyncStream.of(drained).toArray()]).toEqual([[], []]);
  });

  test.each(["before", "during"])(
    "that fails %s the run rejects, and is destroyed",
    async (when) => {
      const stream = make();
      const destroy = jest.spyOn(stream, "destroy");
      const items = withError(stream);
      if (when === "before") stream.emit("error", failure);
      else void nextTurn().then(() => stream.emit("error", failure));
      expect(await items.toArray()).toEqual([failure]);
      if (when === "before" || name !== "readable-stream 3") expect(destroy).toHaveBeenCalled();
    },
  );

  test("that is destroyed does not pass for complete", async () => {
    const stream = make();
    void nextTurn().then(() => stream.destroy());
    expect(await withError(stream).toArray()).toEqual([PREMATURE]);
  });

  test("is destroyed by a reader who leaves, also in mid-read", async () => {
    const [read, stuck] = [make(), make()];
    const destroys = [read, stuck].map((stream) => jest.spyOn(stream, "destroy"));
    const first = AsyncStream.of(read).toFirst();
    await send(read, chunk("a"));
    await first;
    const iterator = transform.toAsyncIterator(stuck);
    void iterator.next();
    await iterator.return();
    for (const destroy of destroys) expect(destroy).toHaveBeenCalled();
  });
});

describe("a stream without an async iterator", () => {
  test("gives what came before its error, and nothing after", async () => {
    const stream = split();
    const reading = withError(stream).toArray();
    await nextTurn();
    stream.write("a\n");
    stream.emit("error", failure);
    stream.write("b\n");
    expect(await reading).toEqual(["a", failure]);
  });

  test("reports the error of a destroy, which comes a moment after it", async () => {
    const stream = new two.PassThrough();
    const items = withError(stream);
    stream.destroy(failure);
    expect(await items.toArray()).toEqual([failure]);
  });

  test("is paused while its reader is behind", async () => {
    const stream = split();
    const iterator = transform.toAsyncIterator(stream);
    const first = iterator.next();
    await send(stream, "a\n");
    await first;
    stream.write("b\n".repeat(15));
    expect(stream.paused).toBe(false);
    stream.write("c\n");
    expect(stream.paused).toBe(true);
    await iterator.return();
  });

  test("is paused once 1,024 items wait for the run, if it has no buffer of its own", async () => {
    const stream = split();
    const items = AsyncStream.of(stream);
    await send(stream, "a\n".repeat(1023));
    expect(stream.paused).toBe(false);
    await send(stream, "a\n".repeat(2));
    expect(stream.paused).toBe(true);
    stream.end("last");
    expect(await items.toCount()).toBe(1026);
  });

  test("that emits no close is not waited for", async () => {
    const stream = Object.assign(new OldestStream(), {
      pause: ignore,
      resume: ignore,
      destroy: () => Object.assign(stream, { destroyed: true }),
    });
    expect(
      await isSettled(
        AsyncStream.of(stream as never)
          .limit(0)
          .toArray(),
      ),
    ).toBe(true);
  });
});

test("a stream is paused while the run works through what was kept", async () => {
  const pipe = objectPipe().resume();
  const iterator = transform.toAsyncIterator(pipe);
  await send(pipe, "a", "b");
  await iterator.next();
  expect(pipe.isPaused()).toBe(true);
  await iterator.return();
  expect([pipe.destroyed, pipe.listenerCount("data")]).toEqual([true, 0]);
});

test("a streamx stream that its owner has paused stays so", async () => {
  const stream = new streamx.PassThrough().on("data", ignore).pause();
  AsyncStream.of(stream);
  await nextTurn();
  expect(streamx.Readable.isPaused(stream)).toBe(true);
});

describe("a close is waited for", () => {
  const slowly = (done) =>
    void nextTurn()
      .then(nextTurn)
      .then(() => done(null));

  test.each([
    ["Node", () => new Readable({ read: ignore, destroy: (_, done) => slowly(done) })],
    ["streamx", () => new streamx.Readable({ destroy: slowly })],
  ])("of a stream of %s, however far it has been read", async (_, make) => {
    for (const read of [
      (items) => items.limit(0),
      (items, stream) => items.peek(() => stream.push(null)),
      (items) => items.limit(1),
      (items) => items.buffer(2).limit(1),
    ]) {
      const log: string[] = [];
      const stream = make().on("close", () => log.push("closed"));
      stream.push("a");
      await read(AsyncStream.of(stream), stream)
        .finalize(() => log.push("finalized"))
        .toArray();
      expect(log).toEqual(["closed", "finalized"]);
    }
  });

  test("of a socket, whose data is kept however much flows", async () => {
    const server = createServer((socket) =>
      socket.on("error", ignore).write(Buffer.alloc(2 * MIB)),
    );
    const socket = connect(await listening(server));
    const items = AsyncStream.of(socket);
    socket.resume();
    while (socket.bytesRead < 2 * MIB) await nextTurn();
    const onClose = jest.fn();
    socket.on("close", onClose);
    await items.toFirst();
    expect(onClose).toHaveBeenCalled();
    server.close();
  });

  test("of a transform that has come to its end", async () => {
    const stream = new PassThrough({ destroy: (_, done) => slowly(done) });
    const finalized = jest.fn(() => stream.closed);
    await AsyncStream.of(["a"]).through(stream).finalize(finalized).toArray();
    expect(finalized).toHaveReturnedWith(true);
  });

  test("not of a stream that stays open at its end, or of an old one that had been destroyed", async () => {
    const ended = new PassThrough({ autoDestroy: false }).end();
    ended[Symbol.asyncIterator] = () => ended.iterator({ destroyOnReturn: false });
    const destroyed = new three.PassThrough();
    await eventOf(destroyed.destroy(), "close");
    expect(await isSettled(AsyncStream.of(ended).finalize(ignore).toArray())).toBe(true);
    expect(await isSettled(AsyncStream.of(destroyed).limit(0).toArray())).toBe(true);
  });

  test("not of a stream that had closed, or that its iterator leaves open", async () => {
    const closed = objectPipe();
    await eventOf(closed.destroy(), "close");
    const open = objectPipe();
    open[Symbol.asyncIterator] = () => open.iterator({ destroyOnReturn: false });
    open.write("a");
    expect(await isSettled(AsyncStream.of(closed).limit(0).toArray())).toBe(true);
    expect(await isSettled(AsyncStream.of(open).finalize(ignore).toFirst())).toBe(true);
    expect(open.destroyed).toBe(false);
  });

  test.each([Readable, streamx.Readable])("for 3 s at most", async (Kind) => {
    jest.useFakeTimers({ doNotFake: ["setImmediate", "nextTick", "queueMicrotask"] });
    try {
      for (const count of [0, 1]) {
        const stream = new Kind({ read: ignore, destroy: ignore });
        stream.push("a");
        const run = AsyncStream.of(stream).limit(count).toArray();
        for (const [ms, expected] of [
          [0, false],
          [2999, false],
          [1, true],
        ] as const) {
          jest.advanceTimersByTime(ms);
          expect(await isSettled(run)).toBe(expected);
        }
      }
    } finally {
      jest.useRealTimers();
    }
  });
});

test("a transform's output comes ahead of its error", async () => {
  const failing = new Transform({
    objectMode: true,
    transform(item, _, done) {
      [1, 2, 3].forEach((n) => this.push(`${item}${n}`));
      done(failure);
    },
  });
  expect(
    await withError(flow.through(["a"], failing))
      .peek(nextTurn)
      .toArray(),
  ).toEqual(["a1", "a2", "a3", failure]);
});

describe("an HTTP/1 message that is cut off rejects with Node's own error", () => {
  async function exchange() {
    const server = createHttpServer();
    const upload = request({ ...(await listening(server)), method: "POST" }).on("error", ignore);
    upload.write("part");
    const [incoming, reply] = await new Promise<[PassThrough, PassThrough]>((resolve) =>
      server.once("request", (...pair) => resolve(pair as never)),
    );
    server.close();
    return { upload, incoming, reply };
  }

  async function expectOwnError(message, cutOff) {
    const emitted = eventOf(message, "error");
    const reading = withError(message).peek(cutOff).toLast();
    expect(await reading).toBe(await emitted);
  }

  test("a request", async () => {
    const { upload, incoming } = await exchange();
    await expectOwnError(incoming, () => upload.destroy());
  });

  test("a response", async () => {
    const { upload, reply } = await exchange();
    reply.write("part");
    await expectOwnError(await eventOf(upload, "response"), () => reply.destroy());
  });
});

test("a directory that has been read to its end fails a second run, as it does a second loop", async () => {
  const entries = AsyncStream.of(await opendir("src"));
  await entries.toArray();
  await expect(entries.toArray()).rejects.toMatchObject({ code: "ERR_DIR_CLOSED" });
});

test("a directory is read, and is closed whether or not its owner was first", async () => {
  expect(
    await AsyncStream.of(opendir("src"))
      .map(({ name }) => name)
      .toArray(),
  ).toContain("index.ts");
  const [ours, owners] = [await opendir("src"), await opendir("src")];
  await owners.close();
  for (const directory of [ours, owners]) {
    await transform.toArrayAsync(single.limitAsync(directory, 0));
    expect(() => directory.readSync()).toThrow(/closed/);
  }
});

test("what a stream has buffered comes ahead of an error that it only emits", async () => {
  const pipe = objectPipe();
  await send(pipe, "a", "b");
  const failing = AsyncStream.of(pipe).peek(() => pipe.emit("error", failure));
  expect(await withError(failing).toArray()).toEqual(["a", "b", failure]);
});

test("a transform that is destroyed without an error gives its output, and then rejects", async () => {
  const stream = objectPipe();
  await send(stream, "a", "b", "c");
  const output = AsyncStream.of(objectPipe())
    .through(stream)
    .peek(() => stream.destroy());
  expect(await withError(output).toArray()).toEqual(["a", "b", "c", PREMATURE]);
});

test("a stream needs no more of an emitter than on", async () => {
  const destroy = jest.fn();
  const make = () => ({
    pipe: ignore,
    on: ignore,
    destroy,
    destroyed: false,
    async *[Symbol.asyncIterator]() {
      yield "a";
    },
  });
  expect(await AsyncStream.of(make()).finalize(ignore).toArray()).toEqual(["a"]);
  await AsyncStream.of(make()).limit(0).finalize(ignore).toArray();
  expect(destroy).toHaveBeenCalledTimes(1);
});

test("a stream's own iterator is left to clean up after its error, and may have no return", async () => {
  const destroy = jest.fn();
  const streamOf = (next) => ({
    pipe: ignore,
    on: ignore,
    destroy,
    [Symbol.asyncIterator]: () => ({ next }),
  });
  expect(await withError(streamOf(() => Promise.reject(failure))).toArray()).toEqual([failure]);
  expect(await AsyncStream.of(streamOf(async () => ({ done: false, value: "a" }))).toFirst()).toBe(
    "a",
  );
  expect(destroy).not.toHaveBeenCalled();
});

test("an old stream may have a read, and no state to show whether it flows", async () => {
  const stream = Object.assign(split(), { read: ignore });
  const reading = AsyncStream.of(stream).toArray();
  stream.end("a");
  expect(await reading).toEqual(["a"]);
});

test("a chunk that has been read comes ahead of the destroy that it set off", async () => {
  const pipe = objectPipe();
  const reading = withError(pipe).toArray();
  pipe.on("data", () => pipe.destroy()).write("a");
  expect(await reading).toEqual(["a", PREMATURE]);
});

test("an old stream that is marked as destroyed after its end is complete", async () => {
  const stream = split();
  const items = AsyncStream.of(stream);
  stream.end("a");
  Object.assign(stream, { destroyed: true });
  expect(await items.toArray()).toEqual(["a"]);
});
