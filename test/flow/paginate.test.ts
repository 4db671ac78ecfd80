import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { setImmediate } from "node:timers/promises";
import { AsyncStream, flow } from "../../src/index.js";

const PAGES = { "": [[1, 2], "b"], b: [[], "c"], c: [[3], "stuck"] };
let asked, dropped, address;

const server = createServer((request, response) => {
  const cursor = request.url.slice(1);
  asked.push(cursor);
  if (cursor === "stuck") return void (dropped = once(response, "close"));
  const [items, next] = PAGES[cursor];
  response.end(JSON.stringify({ items, next }));
});

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  address = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => void (asked = []));
afterAll(() => server.close().closeAllConnections());

const fetchPage = async (cursor = "", { signal }) =>
  (await fetch(`${address}/${cursor}`, { signal })).json();

test("a page is fetched only when an item of it is needed, anew for each run", async () => {
  const items = AsyncStream.ofPages(fetchPage);
  expect([await items.limit(0).toArray(), asked]).toEqual([[], []]);
  expect([await items.limit(2).toArray(), asked]).toEqual([[1, 2], [""]]);
  expect([await items.limit(3).toArray(), asked]).toEqual([
    [1, 2, 3],
    ["", "", "b", "c"],
  ]);
});

test("leaving drops the request that is under way", async () => {
  const items = flow.paginate(fetchPage, "stuck");
  const read = items.next();
  await once(server, "request");
  await items.return();
  expect(await read).toEqual({ done: true, value: undefined });
  await dropped;
});

test("the signal aborts on an exit or an error, but not at the end", async () => {
  const signals = [];
  const pages = (items) =>
    AsyncStream.ofPages((_, { signal }) => (signals.push(signal), { items }));
  await pages([1, 2]).toFirst();
  await expect(pages(undefined).toArray()).rejects.toThrow("items");
  await pages([1, 2]).toArray();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, false]);
});

describe("a page that arrives after the reader has left", () => {
  async function leaveBefore(makeItems) {
    let arrive;
    const gate = new Promise((resolve) => (arrive = resolve));
    const pages = flow.paginate((_, { signal }) => gate.then(() => ({ items: makeItems(signal) })));
    void pages.next();
    await pages.return();
    arrive();
    await setImmediate();
  }

  test.each([false, true])("has its file closed (given the signal: %s)", async (hasSignal) => {
    let file;
    await leaveBefore(
      (signal) => (file = createReadStream(__filename, hasSignal ? { signal } : {})),
    );
    expect(file.destroyed).toBe(true);
    expect(file.listenerCount("error")).toBeGreaterThan(0);
  });

  test("has its stream finalized", async () => {
    const onEnd = jest.fn();
    await leaveBefore(() => AsyncStream.of([1]).finalize(onEnd));
    expect(onEnd.mock.calls).toEqual([[{ outcome: "exit" }]]);
  });
});

test("leaving does not wait for items that are stuck in a read", async () => {
  async function* stuck() {
    yield await new Promise(() => {});
  }
  const items = flow.paginate(() => ({ items: stuck() }));
  const read = items.next();
  await setImmediate();
  await items.return();
  expect(await read).toEqual({ done: true, value: undefined });
});

test.each([false, NaN, Promise.resolve(null)])(
  "a next of %p is refused, after its items",
  async (next) => {
    const items = flow.paginate(() => ({ items: [1], next }));
    expect(await items.next()).toEqual({ done: false, value: 1 });
    await expect(items.next()).rejects.toThrow("fetchPage().next must be a cursor, or null");
  },
);

test.each(["mapConcurrent", "tryMapConcurrent", "flatMapConcurrent", "forEachConcurrent"])(
  "%s tells each call the index of its item",
  async (name) => {
    const contexts = [];
    const call = async (item, context) => [contexts.push([item, context])];
    const result = AsyncStream.of("abc")[name](call, { concurrency: 2 });
    await (result.toArray?.() ?? result);
    expect(contexts.map(([item, { index }]) => item + index)).toEqual(["a0", "b1", "c2"]);
  },
);
