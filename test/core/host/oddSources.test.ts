// Sources that are promised, bare, or already used by their owners.
import { EventEmitter } from "node:events";
import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { AsyncStream, multi, reduce, single, Stream, transform } from "../../../src/index.js";
import { nextTurn } from "../../harness/probe.js";

describe.each([
  ["given as it is", (pipe) => pipe],
  ["promised", (pipe) => Promise.resolve(pipe)],
  ["promised for later", (pipe) => nextTurn().then(() => pipe)],
])("a stream in a chain, %s,", (_, give) => {
  test("is kept whole while it waits its turn, though a listener sets it flowing", async () => {
    const pipe = new PassThrough();
    let begin;
    const first = new Promise((resolve) => (begin = resolve));
    const source = give(pipe);
    const reading = transform.toArrayAsync(multi.chainAsync(first, source));
    await source;
    await nextTurn();
    pipe.on("data", () => {}).end(Buffer.alloc(2 ** 21));
    await nextTurn();
    begin([]);
    expect(Buffer.concat(await reading).length).toBe(2 ** 21);
  });

  test("is not listened to once the run has ended short of it", async () => {
    const pipe = new PassThrough().resume();
    const source = give(pipe);
    await reduce.toFirstAsync(multi.chainAsync([1], source));
    await source;
    await nextTurn();
    expect([pipe.listenerCount("data"), pipe.destroyed]).toEqual([0, false]);
  });
});

test("a body that a chain never reached gets its own cancel back", async () => {
  const { body } = new Response("text");
  const { cancel } = body;
  const chained = multi.chainAsync([1], body);
  expect(body.cancel).not.toBe(cancel);
  await reduce.toFirstAsync(chained);
  expect(body.cancel).toBe(cancel);
});

test("an interface is read whose input is an emitter, and no stream", async () => {
  const input = Object.assign(new EventEmitter(), { pause() {}, resume() {} });
  const reading = transform.toArrayAsync(createInterface({ input }));
  input.emit("data", "a\nb\n");
  input.emit("end");
  expect(await reading).toEqual(["a", "b"]);
});

test("a request can be closed after its owner's loop has taken its socket away", async () => {
  const request = Object.assign(new IncomingMessage(new Socket()), {
    method: "POST",
    httpVersionMajor: 1,
  });
  request.push("body");
  const owners = request[Symbol.asyncIterator]();
  await owners.next();
  await owners.return();
  expect(request.socket).toBeNull();
  expect(await transform.toArrayAsync(single.limitAsync(request, 0))).toEqual([]);
});

test("an owner who goes over from flowing to read() is not set flowing again", async () => {
  const pipe = new PassThrough({ encoding: "utf8" }).resume();
  AsyncStream.of(pipe);
  await nextTurn();
  const onReadable = () => {};
  pipe.on("readable", onReadable).write("headbody");
  expect(pipe.read(4)).toBe("head");
  pipe.off("readable", onReadable);
  await nextTurn();
  expect(pipe.read()).toBe("body");
});

test.each([Stream, AsyncStream])("%p has a toJSON that is like any method", ({ prototype }) => {
  expect(Object.getOwnPropertyDescriptor(prototype, "toJSON")).toEqual({
    value: expect.any(Function),
    writable: true,
    enumerable: false,
    configurable: true,
  });
});

test("an interface over an emitter can wait for its run, and be left", async () => {
  const input = Object.assign(new EventEmitter(), { pause() {}, resume() {} });
  const lines = AsyncStream.of(createInterface({ input }));
  input.emit("data", "a\n".repeat(2000));
  expect(await lines.toFirst()).toBe("a");
});
