// Times one library on one suite, and prints nanoseconds an item and a digest of each result.
import { createHash } from "node:crypto";
import { median } from "./statistics.js";
import { suites } from "./suites.js";

/** A job that has taken this long sits out the rest of the warm-up, or of the timed rounds after three. */
const BUDGET_MS = 200;

const [suite, name] = process.argv.slice(2);
const { warmUp, timed } = suites[suite].rounds;
const { workloads } = await import(`./${suite}/workloads.js`);
const { default: library } = await import(`./${suite}/libraries/${name}.js`);
const records = Object.keys(library).map((key) => ({ key, times: [], digests: new Set() }));

await runRounds(warmUp, false);
await runRounds(timed, true);

/** Every round runs every workload, so that the library's call sites see many shapes. */
async function runRounds(count, isTimed) {
  const spentMs = new Map(records.map(({ key }) => [key, 0]));
  const isOver = (key, rounds) =>
    rounds >= count || (rounds >= (isTimed ? 3 : 1) && spentMs.get(key) > BUDGET_MS);
  for (let round = 0; round < count; round++) {
    for (const { key, times, digests } of isTimed ? shuffled(records, round) : records) {
      if (isOver(key, round)) continue;
      const { items, loop, plain = (same) => same } = workloads[key];
      const started = performance.now();
      const given = library[key]();
      const result = await (loop && name !== "hand" ? loop(given) : given);
      const ms = performance.now() - started;
      spentMs.set(key, spentMs.get(key) + ms);
      if (isTimed) times.push((ms * 1e6) / items);
      // Cold and hot. A check in every round would leave its garbage to the timed code.
      if (isTimed ? isOver(key, round + 1) : round === 0) digests.add(digestOf(plain(result)));
    }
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
