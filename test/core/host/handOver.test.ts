import { PassThrough } from "node:stream";
import { isWait } from "../../../src/core/engine/async/wait.js";
import { AsyncStream, flow, multi, single, transform } from "../../../src/index.js";
import { nextTurn } from "../../harness/probe.js";

const failure = new Error("failure");
const never = () => new Promise(() => {});

const sources = [
  ["chainAsync", (late) => multi.chainAsync([1], late)],
  ["AsyncStream.of", (late) => AsyncStream.of(late).map(String).prependWith([1])],
];

const values = [
  ["defaultIfEmptyAsync", (late) => single.defaultIfEmptyAsync([], late)],
  ["accumulateAsync", (late) => single.accumulateAsync([], Math.max, late)],
  ["intersperseAsync", (late) => single.intersperseAsync([1, 2], late)],
  ["walkAsync", (late) => single.walkAsync(late, () => [])],
  ["repeatAsync", (late) => single.repeatAsync(late, 1)],
];

describe("what fails before its turn is reported by the read", () => {
  test.each([...sources, ...values])("a promise given to %s", async (_, build) => {
    const promise = Promise.reject(failure);
    // Jest keeps `unhandledRejection` from tests, so look for the handler instead.
    const then = jest.spyOn(promise, "then");
    const items = build(promise);
    expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
    await expect(transform.toArrayAsync(items)).rejects.toBe(failure);
  });

  test.each(sources)("a Node stream given to %s", async (_, build) => {
    const stream = new PassThrough();
    const items = build(stream);
    expect(stream.listenerCount("error")).toBe(1);
    stream.destroy(failure);
    await nextTurn();
    await expect(transform.toArrayAsync(items)).rejects.toBe(failure);
  });
});

test.each(values)("%s leaves a Node stream alone that is only an item", async (_, build) => {
  const stream = new PassThrough();
  expect(await transform.toArrayAsync(build(stream))).toContain(stream);
  expect(stream.listenerCount("error")).toBe(0);
});

test("flow does not wait for a promised source that a chain has not reached", async () => {
  const chained = multi.chainAsync([1, 2, 3], single.mapAsync(never(), String));
  expect(await transform.toArrayAsync(single.limitAsync(flow.buffer(chained, 1), 1))).toEqual([1]);
  const unread = flow.timeout(multi.chainAsync(never()), { idleMs: 10 });
  expect((await unread.return()).done).toBe(true);
});

test("loans that leave in mid-read stop listening to the source", async () => {
  const silent = transform.toAsyncIterator({ next: never });
  const view = transform.borrowAsync(silent);
  const loans = [1, 2, 3].map(() => single.mapAsync(view, String));
  for (const loan of loans) loan.next();
  const wait = silent.pull();
  expect([isWait(wait), wait.otherListeners.length]).toEqual([true, 2]);
  for (const loan of loans) await loan.return();
  expect([wait.listener, wait.otherListeners]).toEqual([undefined, []]);
});

test("a thenable that is no promise is not started until it is needed", async () => {
  const then = jest.fn();
  expect(await transform.toArrayAsync(single.defaultIfEmptyAsync([1], { then }))).toEqual([1]);
  expect(then).not.toHaveBeenCalled();
});
