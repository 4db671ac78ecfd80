// Times one library in this process, and prints nanoseconds an item and a digest of each result.
import { createHash } from "node:crypto";
import { median } from "./statistics.js";
import { workloads } from "./pipelines/workloads.js";

const WARM_UP_ROUNDS = 10;
const TIMED_ROUNDS = 15;

const name = process.argv[2];
const { default: library } = await import(`./pipelines/libraries/${name}.js`);
const records = Object.keys(library).map((key) => ({ key, times: [], digests: new Set() }));

// Every round runs every workload, so that the library's call sites see many shapes.
for (let round = 0; round < WARM_UP_ROUNDS + TIMED_ROUNDS; round++) {
  for (const { key, times, digests } of records) {
    const { items, loop } = workloads[key];
    const started = performance.now();
    const given = library[key]();
    const result = await (loop && name !== "hand" ? loop(given) : given);
    if (round >= WARM_UP_ROUNDS) times.push(((performance.now() - started) * 1e6) / items);
    digests.add(createHash("sha1").update(JSON.stringify(result)).digest("hex"));
  }
}

const report = records.map(({ key, times, digests }) => [
  key,
  { ns: median(times), digest: [...digests].join() },
]);
console.log(JSON.stringify(Object.fromEntries(report)));
