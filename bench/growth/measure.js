// Runs one case of the growth benchmark at one size, and prints its time and its live heap.
import * as cases from "./cases.js";
import { median } from "../statistics.js";

const [group, name] = process.argv.slice(2);
const size = Number(process.argv[4]);
const run = cases[group][name];

let heapMb = 0;
let pausedMs = 0;

/** Passes a number on, and weighs the heap near the end of the run, while the pipeline is alive. */
function weigh(n) {
  if (n === size - 100) {
    const started = performance.now();
    if (group === "streaming") globalThis.gc();
    heapMb = process.memoryUsage().heapUsed / 2 ** 20;
    pausedMs = performance.now() - started;
  }
  return n;
}

cases.preparations[name]?.(size);
await run(size / 10, weigh);
const times = [];
// A run of several seconds evens out the noise by itself.
const deadline = performance.now() + 2000;
while (times.length < (group === "streaming" ? 3 : 1) && performance.now() < deadline) {
  globalThis.gc();
  const started = performance.now();
  await run(size, weigh);
  times.push(performance.now() - started - pausedMs);
}
if (heapMb === 0) throw new Error("The case did not read its whole input");
console.log(JSON.stringify({ ms: median(times), heapMb }));
