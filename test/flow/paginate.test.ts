import { once } from "node:events";
import { createServer } from "node:http";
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
