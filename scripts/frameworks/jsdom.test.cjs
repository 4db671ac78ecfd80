// The build under Jest's jsdom, which lacks TextDecoder, ReadableStream and MessageChannel.
/* global expect, test, afterEach, jest */
const { TextDecoder: NodeDecoder } = require("node:util");
const { AsyncStream, flow, lines, Stream, TimeoutError, toText } = require("../../dist/cjs");

afterEach(() => {
  delete globalThis.TextDecoder;
  jest.useRealTimers();
});

test("the host lacks what these tests take it to lack", () => {
  const names = ["TextDecoder", "TextEncoder", "ReadableStream", "MessageChannel"];
  expect(names.filter((name) => name in globalThis)).toEqual([]);
});

test("text needs no decoder", async () => {
  expect([...lines("a\nb")]).toEqual(["a", "b"]);
  expect(toText(["a", "b"], { encoding: "utf-16le" })).toBe("ab");
  expect(Stream.of(["a\n", "b"]).lines().toArray()).toEqual(["a", "b"]);
  expect(await AsyncStream.of(["a\n", "b"]).lines().toArray()).toEqual(["a", "b"]);
  expect(await AsyncStream.of(["a", "b"]).toText()).toBe("ab");
});

test("for bytes, the error says what the host lacks", async () => {
  const bytes = Uint8Array.of(97);
  expect(() => [...lines(bytes)]).toThrow("single.lines: this host lacks a TextDecoder");
  await expect(AsyncStream.of([bytes]).toText()).rejects.toThrow("lacks a TextDecoder");
});

test("Node's TextDecoder is all that bytes need, bad ones too", () => {
  globalThis.TextDecoder = NodeDecoder;
  expect([...lines(Buffer.from("é\nb"))]).toEqual(["é", "b"]);
  const broken = lines(Uint8Array.of(97, 10, 0x80));
  expect(broken.next().value).toBe("a");
  expect(() => broken.next()).toThrow("must be valid utf-8");
});

test("concurrent steps take and give jsdom's signals", async () => {
  const controller = new AbortController();
  const signals = [];
  const hang = (_, { signal }) => new Promise(() => signals.push(signal) && controller.abort("no"));
  const options = { concurrency: 1, signal: controller.signal };
  await expect(AsyncStream.of([1]).mapConcurrent(hang, options).toArray()).rejects.toBe("no");
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
});

test("time passes on jsdom's timers", async () => {
  expect(await AsyncStream.of([1, 2]).delay(1).toArray()).toEqual([1, 2]);
  const silent = flow.channel({ capacity: 1 });
  await expect(flow.timeout(silent, { idleMs: 1 }).next()).rejects.toThrow(TimeoutError);
});

test("time passes on fake timers", async () => {
  jest.useFakeTimers();
  const items = AsyncStream.of([1, 2]).delay(60_000).toArray();
  await jest.advanceTimersByTimeAsync(120_000);
  expect(await items).toEqual([1, 2]);
});
