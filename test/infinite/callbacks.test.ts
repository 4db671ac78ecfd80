import * as infinite from "../../src/infinite/index.js";
import { deferred, nextTurn } from "../harness/probe.js";

const failure = new Error("failure");
const DONE = { done: true, value: undefined };

describe.each([
  { name: "iterate", callback: (n) => n + 1, calls: [[0], [1]] },
  { name: "unfold", callback: (n) => [n, n + 1], calls: [[0], [1], [2]] },
])("$name", ({ name, callback, calls }) => {
  test.each([name, `${name}Async`])(
    "%s calls back only when an item is asked for",
    async (form) => {
      const spy = jest.fn(callback);
      const items = infinite[form](0, spy);
      for (const value of [0, 1, 2]) expect(await items.next()).toEqual({ done: false, value });
      await nextTurn();
      await items.return();
      expect(await items.next()).toEqual(DONE);
      expect(spy.mock.calls).toEqual(calls);
    },
  );

  test.each([name, `${name}Async`])("%s ends with its callback's error", async (form) => {
    const items = infinite[form](0, () => {
      throw failure;
    });
    await expect((async () => [await items.next(), await items.next()])()).rejects.toBe(failure);
    expect(await items.next()).toEqual(DONE);
  });
});

test("unfoldAsync awaits its item, and hands on its state as it is", async () => {
  const state = Promise.resolve("state");
  const step = jest.fn(() => [Promise.resolve("item"), state]);
  const items = infinite.unfoldAsync(0, step);
  await items.next();
  expect(await items.next()).toEqual({ done: false, value: "item" });
  expect(step.mock.lastCall[0]).toBe(state);
});

test("return() does not wait for a step that is under way", async () => {
  const items = infinite.unfoldAsync(0, () => deferred().promise);
  const read = items.next();
  await items.return();
  expect(await read).toEqual(DONE);
});

describe.each([
  ["repeatAsync", infinite.repeatAsync],
  ["iterateAsync", (seed) => infinite.iterateAsync(seed, (n) => Math.abs(n))],
])("%s", (_, start) => {
  test("awaits its first argument, once", async () => {
    const then = jest.fn((resolve) => resolve(7));
    const items = start({ then });
    expect([(await items.next()).value, (await items.next()).value]).toEqual([7, 7]);
    expect(then).toHaveBeenCalledTimes(1);
  });

  test("keeps a rejection until the first read", async () => {
    const items = start(Promise.reject(failure));
    await nextTurn();
    await expect(items.next()).rejects.toBe(failure);
    expect(await items.next()).toEqual(DONE);
  });
});
