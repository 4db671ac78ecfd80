import { AsyncStream, multi, reduce, transform } from "../../../src/index.js";
import { nextTurn } from "../../harness/probe.js";
import { failure } from "./world.js";

const COLLECTED = "Response object has been garbage collected";

function byteStream() {
  const reasons: unknown[] = [];
  const body = new ReadableStream({ type: "bytes", cancel: (reason) => void reasons.push(reason) });
  return { body, reasons };
}

const stopShortOf = (body) => reduce.toFirstAsync(multi.chainAsync([1], body));

describe("a body that waits for its run", () => {
  test("outlives Node's cancel for a collected Response, until no run is to come", async () => {
    const { body, reasons } = byteStream();
    AsyncStream.of(body);
    await body.cancel(COLLECTED);
    const gate = new Promise<[]>(() => {});
    void multi.chainAsync(gate, body).next();
    await nextTurn();
    expect(reasons).toEqual([]);
    await stopShortOf(body);
    expect(reasons).toEqual([COLLECTED]);
  });

  test.each(["enough", failure, undefined])(
    "can be cancelled by its owner, with %p",
    async (reason) => {
      const { body, reasons } = byteStream();
      AsyncStream.of(body);
      await body.cancel(reason);
      expect(reasons).toStrictEqual([reason]);
    },
  );

  test("is not cancelled by a chain that never reached it", async () => {
    const { body, reasons } = byteStream();
    await stopShortOf(body);
    expect([reasons.length, body.locked]).toEqual([0, false]);
  });

  test("keeps a cancel that its owner has set, before or after", async () => {
    const cancel = async () => {};
    const [before, after] = [Object.assign(byteStream().body, { cancel }), byteStream().body];
    await stopShortOf(before);
    AsyncStream.of(after);
    after.cancel = cancel;
    expect([before.cancel, after.cancel]).toEqual([cancel, cancel]);
  });

  test("is the only kind of stream whose cancel is replaced", () => {
    const stream = new ReadableStream();
    AsyncStream.of(stream);
    expect(Object.hasOwn(stream, "cancel")).toBe(false);
  });
});

test("a source needs no more than a getReader", async () => {
  const stream = ReadableStream.from([1, 2]);
  expect(await AsyncStream.of({ getReader: () => stream.getReader() }).toArray()).toEqual([1, 2]);
});

test("a stream is unlocked at its end, after its error, and when it is left", async () => {
  const streams = [[], [Promise.reject(failure)], [1, 2]].map((items) =>
    ReadableStream.from(items),
  );
  for (const stream of streams)
    await AsyncStream.of(stream)
      .catchError(() => [])
      .toFirstOr(0);
  expect(streams.map(({ locked }) => locked)).toEqual([false, false, false]);
  expect(await AsyncStream.of(streams[0]!).toArray()).toEqual([]);
});

test("a stream that two operations share is over for both once one has left it", async () => {
  const cancel = jest.fn();
  const stream = new ReadableStream({ cancel });
  const [first, second, third] = [0, 1, 2].map(() => transform.toAsyncIterator(stream));
  await first!.return();
  await second!.return();
  expect(await third!.next()).toEqual({ done: true, value: undefined });
  expect(cancel).toHaveBeenCalledTimes(1);
});
