import { createInterface } from "node:readline";
import { AsyncStream, multi, reduce, single, transform } from "../../../src/index.js";
import { nextTurn } from "../../harness/probe.js";
import {
  eventOf,
  failure,
  fileLines,
  ignore,
  isSettled,
  MIB,
  numbered,
  objectPipe,
  pipeLines,
  send,
} from "./world.js";

const MANY = 5000;

/** The lines of a file that have been passed in, and have been paused to wait for their run. */
async function pausedFile(prepare: (lines) => unknown = ignore) {
  const { input, lines } = fileLines(MANY);
  const items = AsyncStream.of(lines);
  prepare(lines);
  await eventOf(lines, "pause");
  await nextTurn();
  return { input, lines, items };
}

describe("lines that come before the run", () => {
  test("are all kept, with no pause, if the input is no file", async () => {
    const { input, lines } = pipeLines();
    const items = AsyncStream.of(lines);
    await send(input, `${"x".repeat(999)}\n`.repeat((2 * MIB) >> 10));
    expect(input.isPaused()).toBe(false);
    input.end();
    expect(await items.toCount()).toBe(2048);
  });

  test("pause any input at 1,024 if a run is on its way, until that is reached or left", async () => {
    for (const isLeft of [false, true]) {
      const { input, lines } = pipeLines();
      const gate = objectPipe();
      const chained = multi.chainAsync(gate, lines);
      const reading = transform.toArrayAsync(chained);
      await send(input, "x\n".repeat(1023));
      expect(input.isPaused()).toBe(false);
      await send(input, "x\n");
      expect(input.isPaused()).toBe(true);
      input.end("last");
      if (isLeft) await Promise.all([eventOf(lines, "close"), chained.return()]);
      else gate.end();
      expect((await reading).length).toBe(isLeft ? 0 : 1025);
    }
  });

  test("lose a header to a listener that takes it and pauses", async () => {
    const { input, lines } = pipeLines();
    const items = AsyncStream.of(lines);
    lines.once("line", () => lines.pause());
    await send(input, "header\na\nb\n");
    lines.resume();
    input.end();
    expect(await items.toArray()).toEqual(["a", "b"]);
  });

  test("lose nothing to a listener that only saw the first, in a file of any length", async () => {
    const { items } = await pausedFile((lines) => lines.once("line", ignore));
    expect(await items.toArray()).toEqual(numbered(MANY));

    const { lines } = fileLines(2);
    const few = AsyncStream.of(lines);
    await eventOf(lines.once("line", ignore), "close");
    await nextTurn();
    expect(await few.toArray()).toEqual(numbered(2));
  });

  test("lose nothing to a listener that stays", async () => {
    const { input, lines } = pipeLines();
    const items = AsyncStream.of(lines);
    lines.on("line", ignore);
    await send(input, "a\n");
    input.end("b");
    expect(await items.toArray()).toEqual(["a", "b"]);
  });

  test("are an error, if a later listener has got too many to keep", async () => {
    const { input, lines } = pipeLines();
    const items = AsyncStream.of(lines);
    lines.on("line", ignore);
    await send(input, `${"x".repeat(2 * MIB)}\n`);
    await expect(items.toArray()).rejects.toThrow(/set flowing/);
    expect(lines.listenerCount("line")).toBe(1);
  });
});

describe("a file that is paused for its run", () => {
  test.each([
    ["its lines", ({ lines }) => lines.on("line", ignore)],
    ["the interface's close", ({ lines }) => lines.on("close", ignore)],
    ["the file's data", ({ input }) => input.on("data", ignore)],
    ["the file's end", ({ input }) => input.on("end", ignore)],
  ])("goes on for a listener of %s", async (_, listen) => {
    const file = await pausedFile();
    listen(file);
    await nextTurn();
    expect(file.input.isPaused()).toBe(false);
    await eventOf(file.input, "close");
    expect(await file.items.toArray()).toEqual(numbered(MANY));
  });

  test("stays paused for other listeners", async () => {
    const { input, lines, items } = await pausedFile();
    const resumed = eventOf(lines, "resume");
    input.on("error", ignore);
    expect(await isSettled(resumed)).toBe(false);
    await items.toFirst();
  });

  test("stays paused once its owner has closed the interface", async () => {
    const { input, lines } = await pausedFile();
    lines.close();
    lines.on("line", ignore);
    await nextTurn();
    expect(input.isPaused()).toBe(true);
    input.destroy();
  });

  test("goes on once a chain has ended short of it", async () => {
    const { input, lines } = await pausedFile();
    await reduce.toFirstAsync(multi.chainAsync([1], lines));
    expect(input.isPaused()).toBe(false);
    input.destroy();
  });
});

describe("leaving an interface", () => {
  test.each([0, 1])("after %i lines closes it once, and its file", async (count) => {
    for (const hasEnded of [false, true]) {
      const { input, lines } = fileLines(hasEnded ? 2 : MANY);
      const items = AsyncStream.of(lines);
      const onClose = jest.fn();
      lines.on("close", onClose);
      if (hasEnded) await eventOf(lines, "close");
      await items.limit(count).toArray();
      expect([onClose.mock.calls.length, input.closed]).toEqual([1, true]);
    }
  });

  test("closes its file before a finalize, also from behind a buffer", async () => {
    const { input, lines } = fileLines(MANY);
    const finalized = jest.fn(() => input.closed);
    await AsyncStream.of(lines).buffer(MANY).finalize(finalized).toFirst();
    expect(finalized).toHaveReturnedWith(true);
  });

  test("leaves no listener on it or on its input, and a pause of ours is over", async () => {
    const { input, lines } = pipeLines();
    const counts = () => [
      lines.listenerCount("line"),
      ...["newListener", "close"].map((event) => input.listenerCount(event)),
    ];
    const before = counts();
    const gate = objectPipe();
    const reading = reduce.toFirstAsync(multi.chainAsync(gate, lines));
    await send(input, "x\n".repeat(2000));
    gate.end();
    await reading;
    expect([counts(), input.isPaused(), input.destroyed]).toEqual([before, false, false]);
    expect(Object.hasOwn(lines, Symbol.asyncIterator)).toBe(false);
  });

  test.each([
    ["its lines", ({ lines }) => lines.on("line", ignore)],
    ["its file", ({ input }) => input.on("data", ignore)],
  ])("lets the file run to its end for another listener of %s", async (_, listen) => {
    const file = fileLines(MANY);
    listen(file);
    const ended = eventOf(file.lines, "close");
    await AsyncStream.of(file.lines)
      .peek(() => eventOf(file.lines, "pause"))
      .toFirst();
    await ended;
    expect(file.input.readableEnded).toBe(true);
  });

  test("does not resume one that has been closed", async () => {
    const { input, lines } = pipeLines();
    void nextTurn().then(() => input.write("a\n"));
    await AsyncStream.of(lines.on("line", ignore))
      .peek(() => lines.close())
      .toFirst();
    expect(input.isPaused()).toBe(true);
  });
});

describe("the owner's own loop", () => {
  test("gets the lines that were kept, and by leaving closes nothing", async () => {
    const { input, lines } = await pausedFile();
    const iterator = lines[Symbol.asyncIterator]();
    expect(iterator[Symbol.asyncIterator]()).toBe(iterator);
    expect(await iterator.next()).toEqual({ done: false, value: "line 0" });
    expect(await iterator.return!()).toEqual({ done: true, value: undefined });
    expect([input.destroyed, input.isPaused(), lines.listenerCount("line")]).toEqual([
      false,
      false,
      0,
    ]);
    expect(await iterator.next()).toEqual({ done: true, value: undefined });
    input.destroy();
  });

  test("that began first shares its lines with the run, each line once", async () => {
    const { input, lines } = pipeLines();
    const owners = lines[Symbol.asyncIterator]();
    const items = AsyncStream.of(lines);
    await send(input, "header\na\n");
    await owners.next();
    input.end();
    expect(await items.toArray()).toEqual(["a"]);
  });

  test("keeps an iterator method that the owner has set", async () => {
    const { lines } = pipeLines();
    const own = (lines[Symbol.asyncIterator] = lines[Symbol.asyncIterator].bind(lines));
    const items = single.limitAsync(lines, 0);
    expect(lines[Symbol.asyncIterator]).toBe(own);
    await transform.toArrayAsync(items);
    expect(lines[Symbol.asyncIterator]).toBe(own);
  });
});

describe("an interface that cannot give all its lines", () => {
  test.each([
    ["fails", (input) => input.destroy(failure), failure],
    [
      "is destroyed",
      (input) => input.destroy(),
      expect.objectContaining({ code: "ERR_STREAM_PREMATURE_CLOSE" }),
    ],
  ])("rejects after those that it has, if its input %s", async (_, stop, expected) => {
    for (const isBeforeRun of [true, false]) {
      const { input, lines } = pipeLines();
      const items = AsyncStream.of(lines).catchError((error) => [error]);
      await send(input, "a\n");
      if (isBeforeRun) await eventOf(stop(input), "close");
      else void nextTurn().then(() => stop(input));
      expect(await items.toArray()).toEqual(["a", expected]);
    }
  });

  test("is an error if it was closed before it was passed in, and only then", async () => {
    const { input, lines } = pipeLines();
    lines.close();
    await expect(transform.toArrayAsync(lines)).rejects.toThrow(/closed before it was passed in/);

    const later = createInterface({ input });
    const items = AsyncStream.of(later);
    later.close();
    await eventOf(input.destroy(), "close");
    expect(await items.toArray()).toEqual([]);
  });
});
