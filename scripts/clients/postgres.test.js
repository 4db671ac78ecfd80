import assert from "node:assert/strict";
import { test as nodeTest } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import Cursor from "pg-cursor";
import QueryStream from "pg-query-stream";
import { AsyncStream, InvalidArgumentError, TimeoutError } from "../../dist/node/index.js";
import { startPostgres } from "./postgres.js";

const settings = await startPostgres();

/** Gives the test a pool of one client, which must be back and fit for use afterwards. */
function test(title, body) {
  nodeTest(title, { timeout: 20_000 }, async () => {
    const pool = new pg.Pool({ ...settings, max: 1 });
    await body(await pool.connect(), pool);
    assert.deepEqual((await pool.query("select 1 as one")).rows, [{ one: 1 }]);
    await pool.end();
  });
}

const MANY = "select generate_series(1, 100000) as n";
const SLOW = "select pg_sleep(1)";

const timesOutAtOnce = (run) =>
  Promise.race([
    assert.rejects(run, TimeoutError),
    sleep(700, undefined, { ref: false }).then(() => assert.fail("It waited for the query")),
  ]);

const ENDINGS = {
  "is read to its end": [MANY, (rows, finalize) => finalize(rows).toCount()],
  "is left early": [MANY, (rows, finalize) => finalize(rows).toFirst()],
  "is not read": [MANY, (rows, finalize) => finalize(rows).limit(0).toArray()],
  "is not reached": [MANY, (rows, finalize) => finalize(rows).prependWith([0]).limit(1).toArray()],
  "is left behind concurrent calls": [
    MANY,
    (rows, finalize) =>
      finalize(rows.mapConcurrent(async (row) => row, { concurrency: 200 })).toFirst(),
  ],
  fails: ["select 1 / 0", (rows, finalize) => assert.rejects(finalize(rows).toArray(), /zero/)],
  "is refused": [
    MANY,
    (rows, finalize) => assert.rejects(finalize(rows).chunkwise(0).toArray(), InvalidArgumentError),
  ],
  "times out before finalize": [
    SLOW,
    (rows, finalize) => timesOutAtOnce(finalize(rows.timeout({ idleMs: 30 })).toArray()),
  ],
  "times out after finalize": [
    SLOW,
    (rows, finalize) => timesOutAtOnce(finalize(rows).timeout({ idleMs: 30 }).toArray()),
  ],
};

for (const [how, [sql, run]] of Object.entries(ENDINGS)) {
  test(`a query stream that ${how} closes before its client is released`, async (client) => {
    const log = [];
    const query = client.query(new QueryStream(sql)).on("close", () => log.push("closed"));
    await new Promise((released, failed) => {
      const release = () => released([log.push("released"), client.release()]);
      run(AsyncStream.of(query), (rows) => rows.finalize(release)).catch(failed);
    });
    assert.deepEqual(log, ["closed", "released"]);
  });
}

test("a cursor that is read by pages is closed when its reader leaves", async (client) => {
  const cursor = client.query(new Cursor(MANY));
  const pages = AsyncStream.ofRepeat(10).map((size) => cursor.read(size));
  const rows = pages.takeWhile((page) => page.length > 0).flatten(1);
  const close = () => cursor.close().then(() => client.release());
  assert.deepEqual(await rows.finalize(close, { graceMs: 1000 }).toNth(11), { n: 12 });
});

test("a query stream whose backend has died is finalized all the same", async (client) => {
  client.on("error", () => {});
  const rows = AsyncStream.of(client.query(new QueryStream(MANY)));
  const killer = new pg.Client(settings);
  await killer.connect();
  const kill = () => killer.query("select pg_terminate_backend($1, 1000)", [client.processID]);
  assert.deepEqual(
    await rows
      .peek(kill)
      .finalize(() => client.release(true))
      .toFirst(),
    { n: 1 },
  );
  await killer.end();
});

const STOPS = {
  timeout: (rows, insert) => rows.peek(insert).timeout({ totalMs: 50 }),
  abortable: (rows, insert) => rows.peek(insert).abortable(AbortSignal.timeout(50)),
  mapConcurrent: (rows, insert) =>
    rows.mapConcurrent((n) => (n === 2 ? assert.fail() : insert(n)), {
      concurrency: 2,
      ordered: false,
    }),
};

for (const [name, stop] of Object.entries(STOPS)) {
  for (const [graceMs, expected] of [
    [undefined, [{ n: 1 }]],
    [5000, []],
    [10, []],
  ]) {
    test(`a slow insert under ${name}, with a graceMs of ${graceMs}`, async (client, pool) => {
      await client.query("drop table if exists saved; create table saved (n int)");
      await client.query("begin");
      const inserts = [];
      const insertLate = (n) =>
        sleep(200).then(() => client.query("insert into saved values ($1)", [n]));
      const insert = (n) => inserts[inserts.push(insertLate(n)) - 1];
      await new Promise((finalized) => {
        async function end({ outcome, overdue }) {
          if (!overdue) await client.query(outcome === "end" ? "commit" : "rollback");
          finalized(client.release(overdue));
        }
        stop(AsyncStream.of([1, 2]), insert)
          .finalize(end, { graceMs })
          .toCount()
          .catch(() => {});
      });
      await Promise.allSettled(inserts);
      // Without the option the insert comes after the rollback, which is what the option is for.
      assert.deepEqual((await pool.query("select n from saved")).rows, expected);
    });
  }
}
