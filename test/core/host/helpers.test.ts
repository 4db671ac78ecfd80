import { runInNewContext } from "node:vm";
import { isNativePromise, settlesWithin } from "../../../src/core/host/promises.js";
import { isSettled } from "./world.js";

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  jest.resetModules();
});

describe("a promise counts as native", () => {
  test("if it is from another realm", () => {
    expect(isNativePromise(runInNewContext("Promise.resolve()"))).toBe(true);
  });

  test("if its then is printed over several lines, as in Firefox and Safari", () => {
    const toString = () => "function then() {\n    [native code]\n}";
    const then = Object.assign(() => {}, { toString });
    expect(isNativePromise(Object.assign(Promise.resolve(), { then }))).toBe(true);
  });

  test("if a tracer has wrapped then for all promises", () => {
    jest.spyOn(Promise.prototype, "then");
    expect(isNativePromise(Promise.resolve())).toBe(true);
  });

  test("not if it has a then of its own, which may start its work", () => {
    expect(isNativePromise(Object.assign(Promise.resolve(), { then() {} }))).toBe(false);
  });
});

test.each([2 ** 31, Infinity])("a wait of %p ms does not overflow its timer", async (ms) => {
  jest.useFakeTimers({ doNotFake: ["setImmediate"] });
  const waiting = settlesWithin(ms, new Promise(() => {}));
  jest.advanceTimersByTime(1000);
  expect(await isSettled(waiting)).toBe(false);
});

describe("the clock", () => {
  async function clockAt(time: number) {
    jest.spyOn(performance, "now").mockReturnValue(time);
    return import("../../../src/core/host/clock.js");
  }

  test("takes a timer that is up to 2 ms early for a real one", async () => {
    const { now, skipIfFake } = await clockAt(100);
    expect([skipIfFake(102), now()]).toEqual([false, 100]);
  });

  test("moves up to a fake timer, and takes those that are due with it for fake too", async () => {
    const { now, skipIfFake } = await clockAt(100);
    expect([skipIfFake(200), now()]).toEqual([true, 200]);
    expect([skipIfFake(202), now()]).toEqual([true, 202]);
    expect([skipIfFake(201), now()]).toEqual([true, 202]);
    expect(skipIfFake(150)).toBe(false);
  });
});

test.each([
  ["a browser", undefined],
  ["Node before 20.16", {}],
])("a callback runs as it is in %s, which cannot bind it", async (_, host) => {
  const { bindContext } = await import("../../../src/core/host/builtIns.js");
  const callback = () => {};
  const own = globalThis.process;
  Object.assign(globalThis, { process: host });
  try {
    expect(bindContext(callback)).toBe(callback);
  } finally {
    globalThis.process = own;
  }
});
