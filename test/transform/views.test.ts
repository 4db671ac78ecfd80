import { AsyncStream, multi, single, Stream, transform } from "../../src/index.js";
import { ASYNC_KINDS } from "../harness/kinds.js";
import { deferred, nextTurn, Probe } from "../harness/probe.js";

const DONE = { done: true, value: undefined };
const failure = new Error("failure");
const fail = () => {
  throw failure;
};

describe.each(["", "Async"])("borrow%s and peekable", (suffix) => {
  const isAsync = suffix !== "";
  const [borrow, peekable, toArray] = ["borrow", "peekable", "toArray"].map(
    (name) => transform[name + suffix],
  );
  const [map, limit] = ["map", "limit"].map((name) => single[name + suffix]);

  test("a view stays usable however it is closed", async () => {
    const probe = new Probe([1, 2, 3, 4, 5, 6, 7, 8, 9], isAsync);
    const view = borrow(probe.source);
    expect(await toArray(limit(view, 2))).toEqual([1, 2]);
    expect(await toArray(multi[`zip${suffix}`]("a", view))).toEqual([["a", 3]]);
    const page = (isAsync ? AsyncStream : Stream).of(view).limit(1);
    expect([await page.toArray(), await page.toArray()]).toEqual([[4], [5]]);
    await expect((async () => toArray(map(view, fail)))()).rejects.toBe(failure);
    await expect((async () => view.throw(failure))()).rejects.toBe(failure);
    expect(await view.return()).toEqual(DONE);
    expect((await view.next()).value).toBe(7);
    expect(await toArray(view)).toEqual([8, 9]);
    expect([probe.reads, probe.closes]).toEqual([10, 0]);
  });

  test("an operation that has closed a view stays finished", async () => {
    const view = borrow([1, 2]);
    const mapped = map(view, String);
    await mapped.return();
    expect(await mapped.next()).toEqual(DONE);
    expect(await toArray(view)).toEqual([1, 2]);
  });

  test("a borrowed pipeline that fails is finished, and closes its source", async () => {
    const probe = new Probe([1, 2], isAsync);
    const view = borrow(map(probe.source, fail));
    await expect((async () => toArray(view))()).rejects.toBe(failure);
    expect([await view.next(), probe.state]).toEqual([DONE, "closed"]);
  });

  test("a view sees that its owner has closed the iterator", async () => {
    const owned = map([1, 2], String);
    const view = borrow(owned);
    await owned.return();
    expect(await view.next()).toEqual(DONE);
  });

  test("looking reads one item, which an operation then gets", async () => {
    const probe = new Probe([undefined, 2], isAsync);
    const items = peekable(probe.source);
    expect([await items.valid(), await items.current(), probe.reads]).toEqual([true, undefined, 1]);
    expect(await toArray(items)).toEqual([undefined, 2]);
    expect([await items.valid(), await items.current(), probe.reads]).toEqual([
      false,
      undefined,
      3,
    ]);
  });

  test("a look that fails closes the source", async () => {
    const probe = new Probe([1, 2], isAsync);
    const items = peekable(map(probe.source, fail));
    await expect((async () => items.current())()).rejects.toBe(failure);
    expect([await items.valid(), probe.state]).toEqual([false, "closed"]);
  });
});

test("borrowAsync keeps the item of a read that was left", async () => {
  const gate = deferred();
  const view = transform.borrowAsync(new Probe([1, 2], true, { pause: () => gate.promise }).source);
  const page = single.limitAsync(view, 2);
  expect(await Promise.all([page.next(), page.return()])).toEqual([DONE, DONE]);
  gate.resolve();
  await nextTurn();
  expect(await transform.toArrayAsync(view)).toEqual([1, 2]);
});

test("peekableAsync answers overlapping calls in order", async () => {
  const probe = new Probe([1, 2], true, { failAt: 2, pause: nextTurn });
  const items = transform.peekableAsync(probe.source);
  const calls = ["current", "next", "valid", "current", "next", "valid", "next", "valid"];
  const answers = await Promise.all(calls.map((call) => items[call]().catch((error) => error)));
  expect(answers.map((answer) => answer.value ?? answer)).toEqual([
    1,
    1,
    true,
    2,
    2,
    probe.error,
    DONE,
    false,
  ]);
});

describe.each(["toAsyncIterable", "toAsyncIterator"])("%s", (name) => {
  test.each(ASYNC_KINDS.filter(({ fits }) => !fits))("reads $name", async ({ make }) => {
    const items = [];
    for await (const item of transform[name](make([1, undefined, NaN]))) items.push(item);
    expect(items).toEqual([1, undefined, NaN]);
  });

  test("reads on demand, and closes the source on break", async () => {
    const probe = new Probe([1, 2], true);
    for await (const item of transform[name](probe.source)) if (item === 1) break;
    expect([probe.reads, probe.state, probe.faults]).toEqual([1, "closed", []]);
  });
});

test("the iterables can be read as often as their source", async () => {
  const iterable = transform.toIterable([1, 2]);
  const asyncIterable = transform.toAsyncIterable(Promise.resolve([1, 2]));
  for (let run = 0; run < 2; run++) {
    expect([...iterable]).toEqual([1, 2]);
    expect(await transform.toArrayAsync(asyncIterable)).toEqual([1, 2]);
  }
});

test("toArray names its twin for an async generator and for a bare async iterator", () => {
  const generator = (async function* () {})();
  for (const source of [generator, { next: () => generator.next() }]) {
    expect(() => transform.toArray(source)).toThrow(/^transform\.toArray: .*toArrayAsync/);
  }
});
