// Times one library on one suite, and prints nanoseconds an item and a digest of each result.
import { createHash } from "node:crypto";
import { median } from "./statistics.js";
import { suites } from "./suites.js";

const [suite, name] = process.argv.slice(2);
const { warmUp, timed } = suites[suite].rounds;
const { workloads } = await import(`./${suite}/workloads.js`);
const { default: library } = await import(`./${suite}/libraries/${name}.js`);
const records = Object.keys(library).map((key) => ({ key, times: [], digests: new Set() }));

// Every round runs every workload, so that the library's call sites see many shapes.
for (let round = 0; round < warmUp + timed; round++) {
  for (const { key, times, digests } of round < warmUp ? records : shuffled(records, round)) {
    const { items, loop, plain = (same) => same } = workloads[key];
    const started = performance.now();
    const given = library[key]();
    const result = await (loop && name !== "hand" ? loop(given) : given);
    if (round >= warmUp) times.push(((performance.now() - started) * 1e6) / items);
    // Cold, half warm and hot. A check in every round would leave its garbage to the timed code.
    if ([0, warmUp - 1, warmUp + timed - 1].includes(round)) digests.add(digestOf(plain(result)));
  }
}

const report = records.map(({ key, times, digests }) => [
  key,
  { ns: median(times), digest: [...digests].join() },
]);
console.log(JSON.stringify(Object.fromEntries(report)));

function digestOf(result) {
  return createHash("sha1").update(JSON.stringify(result)).digest("hex");
}

/** In a fixed order, the collection of one job's garbage would always fall on the same later job. */
function shuffled(items, round) {
  const rank = ({ key }) => digestOf([round, key]);
  return items.toSorted((a, b) => rank(a).localeCompare(rank(b)));
}
