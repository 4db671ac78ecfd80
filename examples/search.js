// Finds the shortest round trip through some places by trying every order: once on this thread,
// and once cut into rank ranges for worker threads. Run `npm run build` first.
import assert from "node:assert/strict";
import { combinatorics, math, random, reduce, Stream } from "iterwise";
import { Piscina } from "piscina";
import shortestTrip from "./search/worker.js";

// Workers pay only on a job that takes far longer than they take to start.
const STOPS = 11;
const RANGE_SIZE = 1_000_000;
const WORKERS = 2;

const places = Stream.ofIntegers(0, 999, Infinity, random.seeded(7))
  .chunkwise(2)
  .limit(STOPS + 1)
  .toArray();
const distances = places.map(([x, y]) =>
  places.map(([toX, toY]) => Math.round(Math.hypot(toX - x, toY - y))),
);
const total = combinatorics.countPermutations(STOPS);

async function searchOnWorkers() {
  const pool = new Piscina({
    filename: new URL("search/worker.js", import.meta.url).href,
    minThreads: WORKERS,
    maxThreads: WORKERS,
  });
  try {
    // A task names its range, and the worker jumps there: no orders travel between threads.
    const ranks = math.range(0n, total, BigInt(RANGE_SIZE));
    const tasks = Array.from(ranks, (rank) => pool.run({ distances, rank, count: RANGE_SIZE }));
    // The first of equals wins, so a tie is settled as on one thread.
    return reduce.toMin(await Promise.all(tasks), (trip) => trip.length);
  } finally {
    await pool.destroy();
  }
}

async function report(label, search) {
  const start = performance.now();
  const trip = await search();
  const route = [0, ...trip.order, 0].join(" > ");
  console.log(
    `${label}: ${route}, length ${trip.length}, in ${Math.round(performance.now() - start)} ms`,
  );
  return trip;
}

console.log(`Trying ${total.toLocaleString("en")} orders of ${STOPS} stops`);
const alone = await report("One thread", () =>
  shortestTrip({ distances, rank: 0, count: Infinity }),
);
const shared = await report(`${WORKERS} workers `, searchOnWorkers);
assert.deepEqual(shared, alone);
console.log("Both found the same trip.");
