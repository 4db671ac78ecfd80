import { EventEmitter, getEventListeners } from "node:events";
import fc from "fast-check";
import { AsyncStream, flow, LengthError } from "../../src/index.js";
import { runs, whole } from "../harness/arbitraries.js";
import { deferred, nextTurn } from "../harness/probe.js";

const failure = new Error("failure");
const take = (events, count) => AsyncStream.of(events).limit(count).toArray();
const withError = (events) =>
  AsyncStream.of(events)
    .catchError((error) => [error])
    .toArray();

function emitTo(emitter, ...values) {
  for (const value of values) emitter.emit("n", value, "ignored");
}

test("listens to an EventTarget from the call until it is closed", async () => {
  const target = new EventTarget();
  const events = flow.fromEvent(target, "ping");
  const sent = ["ping", "error", "ping"].map((type) => new Event(type));
  for (const event of sent) target.dispatchEvent(event);
  expect((await take(events, 2)).map((event) => sent.indexOf(event as Event))).toEqual([0, 2]);
  expect(getEventListeners(target, "ping")).toEqual([]);
});

test("a stream listens from the start of each run", async () => {
  const emitter = new EventEmitter();
  const stream = AsyncStream.ofEvent(emitter, "n");
  for (const value of [1, undefined]) {
    expect(emitter.eventNames()).toEqual([]);
    const first = stream.toFirst();
    emitTo(emitter, value);
    expect(await first).toBe(value);
  }
});

test("removes its listeners when closed before any read, or during one", async () => {
  for (const isReading of [false, true]) {
    const emitter = new EventEmitter();
    const { signal } = new AbortController();
    const events = flow.fromEvent(emitter, Symbol(), { signal });
    const read = isReading && events.next();
    await events.return();
    await read;
    expect([emitter.eventNames(), getEventListeners(signal, "abort")]).toEqual([[], []]);
  }
});

test("an emitter's first error comes after the events before it", async () => {
  const emitter = new EventEmitter();
  const events = flow.fromEvent(emitter, "n");
  emitTo(emitter, 1, Promise.resolve(2));
  emitter.emit("error", failure);
  emitter.emit("error", new Error("second"));
  emitTo(emitter, 3);
  expect([await withError(events), emitter.eventNames()]).toEqual([[1, 2, failure], []]);
});

test("errors are items if they are what is listened for", async () => {
  const emitter = new EventEmitter();
  const errors = flow.fromEvent(emitter, "error");
  for (const error of [failure, failure]) emitter.emit("error", error);
  expect(await take(errors, 2)).toEqual([failure, failure]);
});

test("holds 10,000 unread events by default", async () => {
  const emitter = new EventEmitter();
  const events = flow.fromEvent(emitter, "n");
  emitTo(emitter, ...Array(10_001).keys());
  const all = await withError(events);
  expect([all.length, all.at(-2), emitter.eventNames()]).toEqual([10_001, 9999, []]);
  expect(all.at(-1)).toBeInstanceOf(LengthError);
  expect(String(all.at(-1))).toMatch(/capacity of 10000/);
});

test("an abort rejects with its reason, and removes the listeners even with no read", async () => {
  for (const when of ["before the call", "before the read", "during the read"]) {
    const emitter = new EventEmitter();
    const controller = new AbortController();
    if (when === "before the call") controller.abort(failure);
    const events = flow.fromEvent(emitter, "n", { signal: controller.signal });
    const read = when === "during the read" ? events.next() : undefined;
    controller.abort(failure);
    expect(emitter.eventNames()).toEqual([]);
    await expect(read ?? events.next()).rejects.toBe(failure);
  }
});

test("takes a MessagePort for a target, and an emitter with addEventListener for an emitter", async () => {
  const { port1, port2 } = new MessageChannel();
  const messages = flow.fromEvent(port1, "message");
  port2.postMessage("hello");
  expect(await take(messages, 1)).toMatchObject([{ data: "hello" }]);
  port2.close();

  const socket = Object.assign(new EventEmitter(), {
    addEventListener() {},
    removeEventListener() {},
  });
  const events = flow.fromEvent(socket, "n");
  emitTo(socket, 1);
  expect(await take(events, 1)).toEqual([1]);
});

test("drops as a model does, under any mix of events and reads", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom("emit", "emit", "read"), { size: "medium" }),
      whole(1, 3),
      fc.constantFrom("dropNewest" as const, "dropOldest" as const),
      async (steps, capacity, overflow) => {
        const emitter = new EventEmitter();
        const events = flow.fromEvent(emitter, "n", { capacity, overflow });
        const [held, expected, delivered] = [[], [], []];
        let isWaiting = false;
        for (const [n, step] of steps.entries()) {
          if (step === "emit") {
            emitTo(emitter, n);
            (isWaiting ? expected : held).push(n);
            isWaiting = false;
            if (held.length > capacity) held.splice(overflow === "dropOldest" ? 0 : -1, 1);
          } else if (!isWaiting) {
            await nextTurn();
            void events.next().then(({ done, value }) => done || delivered.push(value));
            isWaiting = held.length === 0;
            expected.push(...held.splice(0, 1));
          }
        }
        await nextTurn();
        await events.return();
        expect(delivered).toEqual(expected);
      },
    ),
    runs(60),
  ));

describe("in a chain", () => {
  test("a stream listens while the items that are put before it are read", async () => {
    const emitter = new EventEmitter();
    const snapshot = deferred();
    const stream = AsyncStream.ofEvent(emitter, "n").map(String).prependWith(snapshot.promise);
    const run = stream.prependWith(["header"]).limit(4).toArray();
    emitTo(emitter, 1);
    snapshot.resolve(["snapshot"]);
    await nextTurn();
    emitTo(emitter, 2);
    expect(await run).toEqual(["header", "snapshot", "1", "2"]);
    expect(emitter.eventNames()).toEqual([]);
  });

  test.each([
    ["is left before the events", ["first"], "exit"],
    ["has a bad input", 5, "error"],
    ["has an input that cannot start", AsyncStream.of([1]).limit(-1), "exit"],
  ])("a run that %s stops listening, and finalizes once", async (_, input, outcome) => {
    const emitter = new EventEmitter();
    const callback = jest.fn();
    const stream = AsyncStream.ofEvent(emitter, "n").finalize(callback);
    await Promise.allSettled([stream.prependWith(input as never).toFirst()]);
    expect(callback.mock.calls).toMatchObject([[{ outcome }]]);
    expect(emitter.eventNames()).toEqual([]);
  });

  test("an appended stream listens from its turn", async () => {
    const emitter = new EventEmitter();
    const next = AsyncStream.ofEvent(emitter, "n").limit(1);
    const run = next.chainWith(next).toArray();
    emitTo(emitter, 1);
    await nextTurn();
    emitTo(emitter, 2);
    expect(await run).toEqual([1, 2]);
  });
});
