// The runner of these scenarios fails on any warning.
import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncStream } from "../../../../src/index.js";
import { serve, test } from "./world.js";

/** More than the 1,500 listeners that Node's `fetch` allows a signal. */
const CALLS = 1600;
const options = { concurrency: 20 };
const calls = AsyncStream.ofRange(CALLS);

const RUNS = {
  forEachConcurrent: (call) => calls.forEachConcurrent(call, options),
  mapConcurrent: (call) => calls.mapConcurrent(call, options).toCount(),
  tryMapConcurrent: (call) => calls.tryMapConcurrent(call, options).toCount(),
  flatMapConcurrent: (call) =>
    calls.flatMapConcurrent((...args) => [call(...args)], options).toCount(),
  crawl: (call) => calls.crawl(call, options).toCount(),
  paginate: (call) =>
    AsyncStream.ofPages(
      (page, context) => ({ items: [call(page, context)], next: page < CALLS ? page + 1 : null }),
      1,
    ).toCount(),
};

for (const [name, run] of Object.entries(RUNS)) {
  test(`the signal of ${name} serves any number of live requests`, async () => {
    // A request listens until it is collected, so these are kept.
    const requests = [];
    const signals = new Set();
    await run((_, { signal }) => {
      signals.add(signal);
      return requests.push(new Request("http://127.0.0.1/", { signal }));
    });
    const listenerCounts = [...signals].map((signal) => getEventListeners(signal, "abort").length);
    assert.deepEqual(listenerCounts, [CALLS]);
  });
}

test("leaving aborts every unread body, however long ago it was fetched", async (context) => {
  const url = await serve(context, (request, reply) =>
    request.url === "/endless" ? reply.write("start") : reply.end("ok"),
  );
  const responses = [];
  const load = async (n, { signal }) => {
    const response = await fetch(`${url}/${n % 400 === 0 ? "endless" : ""}`, { signal });
    if (n % 400 === 0) responses.push(response);
    else await response.text();
    if (n === CALLS - 100) globalThis.gc();
  };
  await AsyncStream.ofCount(0).mapConcurrent(load, options).limit(CALLS).toCount();
  assert.ok(responses.length >= 4);
  for (const response of responses) await assert.rejects(response.text(), { name: "AbortError" });
});

test("the listeners of finished requests do not stay on the signal", async (context) => {
  const url = await serve(context, (_, reply) => reply.end("ok"));
  let shared;
  const load = async (_, { signal }) => (await fetch(url, { signal: (shared = signal) })).text();
  await AsyncStream.ofRange(300).forEachConcurrent(load, options);
  while (getEventListeners(shared, "abort").length > options.concurrency) {
    globalThis.gc();
    await sleep(5);
  }
});

test("takeUntil ends normally when the request has its signal too", async (context) => {
  const url = await serve(context, (_, reply) => reply.write("one\ntwo\n"));
  for (const abort of [(stop) => stop.abort(), (stop) => void setTimeout(() => stop.abort(), 20)]) {
    const stop = new AbortController();
    const { body } = await fetch(url, { signal: stop.signal });
    const lines = AsyncStream.of(body).lines().takeUntil(stop.signal);
    assert.deepEqual(await lines.peek((line) => line === "two" && abort(stop)).toArray(), [
      "one",
      "two",
    ]);
  }
});
