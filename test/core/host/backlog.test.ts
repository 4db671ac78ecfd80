// What a run gets of the data that flowed before it, and what the source's owner sees meanwhile.
import { PassThrough } from "node:stream";
import { AsyncStream, multi, reduce, transform } from "../../../src/index.js";
import { nextTurn } from "../../harness/probe.js";
import { ignore, MIB, objectPipe, send } from "./world.js";

const OVERFLOW = /set flowing before it was read, and more than 1 MiB/;

/** Runs `items` with a turn after each read, and meanwhile ends `pipe` with "last". */
async function finish(items, pipe) {
  const reading = AsyncStream.of(items).peek(nextTurn).toArray();
  await nextTurn();
  pipe.resume().end("last");
  return reading;
}

describe("a listener that came later", () => {
  test("and stays takes nothing from the run", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    await send(pipe.on("data", ignore), "a", "b");
    expect(await finish(items, pipe)).toEqual(["a", "b", "last"]);
  });

  test("and left, while the stream flowed on, takes nothing from the run", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    await send(pipe.once("data", ignore), "a", "b", "c");
    expect(await finish(items, pipe)).toEqual(["a", "b", "c", "last"]);
  });

  test("and left just before the run has taken a header", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    await send(pipe.once("data", ignore), "header");
    expect(await finish(items, pipe)).toEqual(["last"]);
  });

  test("and left has taken nothing of a stream that has ended", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    await send(pipe.once("data", ignore), "only");
    pipe.end();
    await nextTurn();
    expect(await items.toArray()).toEqual(["only"]);
  });

  test("and paused the stream has taken a header", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    pipe.on("data", (item) => item === "header" && pipe.pause());
    await send(pipe, "header", "a");
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });

  test("has taken only what it got, if the stream is paused after it left", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    await send(pipe.once("data", ignore), "header", "a", "b");
    pipe.pause();
    expect(await finish(items, pipe)).toEqual(["a", "b", "last"]);
  });

  test.each([
    ["leaves and then pauses", (pipe) => pipe.off("data", ignore).pause()],
    [
      "pauses and then leaves",
      async (pipe) =>
        send(pipe.pause())
          .then(nextTurn)
          .then(() => pipe.off("data", ignore)),
    ],
    ["removes every listener", (pipe) => pipe.pause().removeAllListeners("data")],
  ])("and %s keeps its header, though the stream flows again", async (_, stop) => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    await send(pipe.on("data", ignore), "header");
    await stop(pipe);
    await nextTurn();
    await send(pipe.resume(), "a", "b");
    expect(await finish(items, pipe)).toEqual(["a", "b", "last"]);
  });

  test("takes nothing from a run that is on its way", async () => {
    const pipe = objectPipe();
    const gate = objectPipe();
    const reading = transform.toArrayAsync(multi.chainAsync(gate, pipe));
    await send(pipe.once("data", ignore), "a");
    gate.end();
    await nextTurn();
    pipe.end("last");
    expect(await reading).toEqual(["a", "last"]);
  });
});

describe("a listener that came first", () => {
  test("takes nothing by leaving", async () => {
    const pipe = objectPipe().once("data", ignore);
    const items = AsyncStream.of(pipe);
    await send(pipe, "a");
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });

  test("takes what it got by leaving a stream that is paused", async () => {
    const pipe = objectPipe().on("data", ignore);
    const items = AsyncStream.of(pipe);
    await send(pipe, "header");
    pipe.off("data", ignore).pause();
    expect(await finish(items, pipe)).toEqual(["last"]);
  });

  test("does not make the run repeat what the owner has read", async () => {
    const pipe = objectPipe().on("data", ignore).pause();
    const items = AsyncStream.of(pipe);
    await send(pipe, "header", "a");
    expect(pipe.read()).toBe("header");
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });

  test("sees the first item of a stream that its owner resumes, as the run does", async () => {
    const pipe = objectPipe().on("data", ignore).pause();
    await nextTurn();
    const items = AsyncStream.of(pipe);
    pipe.resume().write("a");
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });
});

describe("how much is kept", () => {
  const sizeOf = (items) => items.toSumBy(({ length }) => length);

  test.each([
    ["a listener came first", (pipe) => AsyncStream.of(pipe.on("data", ignore))],
    ["the stream flowed when it was passed in", (pipe) => AsyncStream.of(pipe.resume())],
  ])("everything, with no pause, if %s", async (_, passIn) => {
    const pipe = new PassThrough();
    const items = passIn(pipe);
    await send(pipe, Buffer.alloc(2 * MIB));
    for (let count = 0; count < 2000; count++) pipe.write("x");
    expect(pipe.isPaused()).toBe(false);
    pipe.end();
    expect(await sizeOf(items)).toBe(2 * MIB + 2000);
  });

  test.each([
    ["a listener", (pipe) => pipe.on("data", ignore)],
    ["a resume", (pipe) => pipe.resume()],
  ])("1 MiB, if %s sets it flowing later", async (_, start) => {
    const run = async (...chunks) => {
      const pipe = objectPipe();
      const items = AsyncStream.of(pipe);
      await send(start(pipe), ...chunks);
      pipe.end();
      return items.toCount();
    };
    const objects = (count) => Array.from({ length: count }, () => ({}));
    expect(await run("x".repeat(MIB - 1), "x")).toBe(2);
    await expect(run("x".repeat(MIB), "x", "")).rejects.toThrow(OVERFLOW);
    expect(await run(...objects(256))).toBe(256);
    await expect(run(...objects(257))).rejects.toThrow(OVERFLOW);
  });

  test("undefined is an item like any other", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    pipe.resume();
    await nextTurn();
    pipe.push(undefined);
    await nextTurn();
    expect(await finish(items, pipe)).toEqual([undefined, "last"]);
  });

  test("a header may be of any size, and does not count", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    await send(pipe.on("data", ignore), "x".repeat(2 * MIB), "more");
    pipe.off("data", ignore).pause();
    await nextTurn();
    await send(pipe.resume(), "a");
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });

  test.each([
    ["flows on", ignore],
    ["is paused", (pipe) => pipe.pause()],
  ])(
    "what nobody got after a header is not lost in silence, if the stream %s",
    async (_, after) => {
      const pipe = objectPipe();
      const items = AsyncStream.of(pipe);
      await send(pipe.once("data", ignore), "header", "x".repeat(2 * MIB));
      after(pipe);
      await expect(
        Promise.all([items.toArray(), nextTurn().then(() => pipe.end())]),
      ).rejects.toThrow(OVERFLOW);
    },
  );

  test("a pause now and then does not make room for more", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    for (let round = 0; round < 3; round++) {
      await send(pipe.resume(), "x".repeat(MIB / 2));
      pipe.pause();
      await nextTurn();
    }
    await expect(items.toArray()).rejects.toThrow(OVERFLOW);
  });
});

describe("the owner", () => {
  test("sees no listener for data on a stream that does not flow", async () => {
    const pipe = objectPipe();
    AsyncStream.of(pipe);
    await send(pipe.on("error", ignore).on("close", ignore), "a");
    expect([pipe.listenerCount("data"), pipe.readableFlowing]).toEqual([0, null]);
  });

  test("can stop listening for readable, and the stream does not start to flow", async () => {
    const pipe = objectPipe();
    AsyncStream.of(pipe);
    await send(pipe.once("data", ignore), "header");
    await send(pipe.on("readable", ignore), "a");
    pipe.off("readable", ignore);
    await nextTurn();
    expect([pipe.listenerCount("data"), pipe.read()]).toEqual([0, "a"]);
  });

  test("can add other listeners to a stream that flows, and nothing is lost", async () => {
    const pipe = objectPipe().resume();
    const items = AsyncStream.of(pipe);
    await nextTurn();
    await send(pipe.on("error", ignore), "a");
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });
});

describe("a stream that a chain never reached", () => {
  const stopShortOf = (pipe) => reduce.toFirstAsync(multi.chainAsync([1], pipe));

  test("is left as it was", async () => {
    const pipe = objectPipe();
    pipe.write("a");
    await stopShortOf(pipe);
    await nextTurn();
    const listeners = ["pause", "resume", "newListener", "removeListener"].flatMap((event) =>
      pipe.listeners(event),
    );
    expect([listeners, pipe.read()]).toEqual([[], "a"]);
  });

  test("is protected anew when it is passed in again", async () => {
    const pipe = objectPipe();
    await stopShortOf(pipe);
    const items = AsyncStream.of(pipe);
    await send(pipe.on("data", ignore), "a");
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });

  test("keeps what has flowed for a later run, within the bound", async () => {
    const afterChain = async (...later) => {
      const pipe = objectPipe().resume();
      const chained = multi.chainAsync([1], pipe);
      await send(pipe, "a");
      await reduce.toFirstAsync(chained);
      await send(pipe, ...later);
      return transform.toArrayAsync(pipe.end());
    };
    expect(await afterChain("b")).toEqual(["a", "b"]);
    await expect(afterChain("x".repeat(2 * MIB))).rejects.toThrow(OVERFLOW);
  });

  test("still tells a later run that too much has flowed", async () => {
    const pipe = objectPipe();
    const chained = multi.chainAsync([1], pipe);
    await send(pipe.resume(), "x".repeat(2 * MIB));
    await reduce.toFirstAsync(chained);
    await expect(transform.toArrayAsync(pipe.end())).rejects.toThrow(OVERFLOW);
  });
});

describe("nothing is lost", () => {
  test("to a pipe that pauses the stream to catch up", async () => {
    const pipe = objectPipe();
    const items = AsyncStream.of(pipe);
    const sink = pipe.pipe(new PassThrough({ objectMode: true, highWaterMark: 1 }));
    await send(pipe, "a", "b", "c", "d");
    expect(pipe.readableFlowing).toBe(false);
    const reading = finish(items, pipe);
    sink.resume();
    expect(await reading).toEqual(["a", "b", "c", "d", "last"]);
  });

  test("when a listener for readable comes and goes beside one for data", async () => {
    const pipe = objectPipe().on("data", ignore);
    const items = AsyncStream.of(pipe);
    await nextTurn();
    pipe.on("readable", ignore).off("readable", ignore);
    // The stream flows again from this tick on, and says so only in the next.
    process.nextTick(() => pipe.write("a"));
    await nextTurn();
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });

  test("of what flows between the first reads", async () => {
    const pipe = objectPipe();
    const items = transform.peekableAsync(pipe);
    await send(pipe.on("data", ignore), "a", "b");
    await items.valid();
    await send(pipe.resume(), "x".repeat(2 * MIB));
    expect((await finish(items, pipe)).length).toBe(4);
  });

  test("to a chain that ends short of a stream that is being read", async () => {
    const pipe = objectPipe();
    const reading = transform.toArrayAsync(pipe);
    await reduce.toFirstAsync(multi.chainAsync([1], pipe));
    await send(pipe, "a", "b");
    pipe.end();
    expect(await reading).toEqual(["a", "b"]);
  });

  test("of a promised stream that a method is given", async () => {
    const pipe = objectPipe().resume();
    const items = AsyncStream.ofEmpty().unionWith(Promise.resolve(pipe));
    await nextTurn();
    await send(pipe, "a");
    expect(await finish(items, pipe)).toEqual(["a", "last"]);
  });
});
