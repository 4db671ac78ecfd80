import { runInNewContext } from "node:vm";
import { InvalidArgumentError, multi, single, transform } from "../../../src/index.js";
import { deferred, nextTurn, Probe } from "../../harness/probe.js";

const failure = new Error("failure");
const unopenable = {
  [Symbol.iterator]() {
    throw failure;
  },
};

describe("arrays read by index", () => {
  test("give what their own iterator gives: holes, and items added on the way", () => {
    const read = (iterate) => {
      const items = Object.assign([], { 0: "a", 2: "c" });
      const seen = [];
      for (const item of iterate(items)) if (seen.push(item) === 1) items.push("d");
      return seen;
    };
    expect(read((items) => single.map(items, (item) => item))).toEqual(read((items) => items));
  });

  test("stay finished when they grow after their end", () => {
    const items = [1];
    const mapped = single.map(items, String);
    expect([...mapped]).toEqual(["1"]);
    items.push(2);
    expect(mapped.next().done).toBe(true);
  });

  test("are not, if they have an iterator of their own", () => {
    class Backwards extends Array {
      *[Symbol.iterator]() {
        for (let index = this.length - 1; index >= 0; index--) yield this[index];
      }
    }
    expect(transform.toArray(Backwards.of(1, 2, 3))).toEqual([3, 2, 1]);
  });
});

describe("records", () => {
  test("may come from another realm, or have no prototype", () => {
    expect(transform.toArray(runInNewContext("({ a: 1 })"))).toEqual([["a", 1]]);
    expect(transform.toArray(Object.assign(Object.create(null), { b: 2 }))).toEqual([["b", 2]]);
  });

  test("keep a key named __proto__", () => {
    expect(transform.toArray(JSON.parse('{"__proto__": 1}'))).toEqual([["__proto__", 1]]);
  });

  test("are read one getter at a time", () => {
    const getter = jest.fn();
    const record = Object.defineProperty({ a: 1 }, "b", { enumerable: true, get: getter });
    expect([...single.limit(record, 1)]).toEqual([["a", 1]]);
    expect(getter).not.toHaveBeenCalled();
  });

  test("are not instances of a class", () => {
    expect(() => transform.toArray(new (class Point {})())).toThrow(InvalidArgumentError);
  });
});

test("an iterator without return() goes on where limit left it", () => {
  const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].values();
  expect([...single.limit(digits, 3)]).toEqual([1, 2, 3]);
  expect([...single.limit(digits, 3)]).toEqual([4, 5, 6]);
});

test("an iterator whose results are not objects is an error, not an endless source", async () => {
  const broken = { next: () => 1 };
  expect(() => transform.toArray(broken)).toThrow("Iterator result 1 is not an object");
  await expect(transform.toArrayAsync(broken)).rejects.toThrow(
    "Iterator result 1 is not an object",
  );
});

test.each([multi.zip, multi.zipAsync])(
  "%p closes the others if one cannot be opened",
  async (zip) => {
    const [before, after] = [new Probe([1]), new Probe([2])];
    expect(() => zip(before.source, unopenable, after.source, [3])).toThrow(failure);
    await nextTurn();
    expect([before.closes, after.closes]).toEqual([1, 1]);
  },
);

test("a twin does not close a bare iterator that threw", async () => {
  const probe = new Probe([1], false, { failAt: 0 });
  const { next, return: close } = probe.source;
  await expect(transform.toArrayAsync({ next, return: close })).rejects.toBe(probe.error);
  expect(probe.closes).toBe(0);
});

test("a twin closes an async source whose item rejects", async () => {
  const rejecting = { then: (_, reject) => reject(failure) };
  const probe = new Probe([rejecting], true);
  await expect(transform.toArrayAsync(probe.source)).rejects.toBe(failure);
  expect(probe.closes).toBe(1);
});

describe("a promise of a source", () => {
  test("is closed when it arrives after return()", async () => {
    const { promise, resolve } = deferred();
    const probe = new Probe([1], true);
    const rows = multi.zipAsync([1], promise);
    const read = rows.next();
    const returned = rows.return();
    expect((await read).done).toBe(true);
    resolve(probe.source);
    await returned;
    expect([probe.reads, probe.closes]).toEqual([0, 1]);
  });

  test("that rejects is reported by the read that needs it, however late", async () => {
    const other = new Probe([1]);
    const rows = multi.zipAsync(other.source, Promise.reject(failure));
    await nextTurn();
    await expect(rows.next()).rejects.toBe(failure);
    expect(other.closes).toBe(1);
  });

  test("is refused if it turns out not to be a source", async () => {
    await expect(transform.toArrayAsync(Promise.resolve(42))).rejects.toThrow(
      "transform.toArrayAsync: data must be an iterable, an iterator or a record, got 42",
    );
  });
});

test.each([
  [0, "0"],
  ["2", '"2"'],
  [2n, "2n"],
  [null, "null"],
  [Symbol("size"), "Symbol(size)"],
  [() => 2, "a function"],
  [[2], "an array"],
  [Promise.resolve(2), "a promise"],
  [Object.create(null), "an object"],
])("a bad argument %p is shown as %s", (size, shown) => {
  expect(() => single.chunkwise([], size)).toThrow(
    new InvalidArgumentError(
      `single.chunkwise: size must be a whole number of at least 1, got ${shown}`,
    ),
  );
});

test.each([
  ["toArray", "toArrayAsync"],
  ["toIterable", "toAsyncIterable"],
  ["toIterator", "toAsyncIterator"],
])("transform.%s names %s for an async generator", (name, twin) =>
  expect(() => transform[name]((async function* () {})())).toThrow(`(or use transform.${twin})`),
);

test("a twin reads a web stream that the runtime has not made async iterable", async () => {
  const stream = ReadableStream.from([1, 2]);
  const bare = { getReader: () => stream.getReader() };
  expect(await transform.toArrayAsync(multi.zipAsync(bare))).toEqual([[1], [2]]);
});

test("an iterator's next is looked up once, as in a loop", async () => {
  const counter = () => ({
    get next() {
      let count = 0;
      return () => ({ done: count === 3, value: count++ });
    },
  });
  const { limit, limitAsync } = single;
  expect([...limit({ [Symbol.iterator]: counter }, 9)]).toEqual([0, 1, 2]);
  expect(await transform.toArrayAsync(limitAsync({ [Symbol.asyncIterator]: counter }, 9))).toEqual([
    0, 1, 2,
  ]);
});

test("the error for a Response names the async kinds of source, and its body", async () => {
  await expect(transform.toArrayAsync(new Response("text"))).rejects.toThrow(
    /async iterable, a stream or a promise.*\.body/,
  );
});
