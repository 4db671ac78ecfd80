// Usage: node run.js <folder where iterwise is installed> <real | fake>
// Runs every source with every way to stop, side by side, and prints the outcomes as JSON.
import { createRequire } from "node:module";
import { join } from "node:path";
import { mock } from "node:test";
import { SOURCES } from "./sources.js";
import { FINALIZERS, LIMITS, STOPS } from "./stops.js";

/** Twice the library's longest wait. */
const HANG_MS = 6000;
/** For a clean-up that a run does not wait for. */
const AFTERMATH_MS = 4000;
/** Between two starts, so that a burst of them times none out. */
const GAP_MS = 5;

const [folder, timers] = process.argv.slice(2);
const library = createRequire(join(folder, "index.js"))("iterwise");
const realTimeout = setTimeout;
const sleep = (ms, value) => new Promise((resolve) => realTimeout(resolve, ms, value));
if (timers === "fake") mock.timers.enable({ apis: ["setTimeout"] });

// One process runs them all, so a crash cannot be told apart. The written programs look for those.
process.on("uncaughtException", () => {});
process.on("unhandledRejection", () => {});

async function outcomeOf(situation) {
  const { source, isClosed } = await SOURCES[situation.source](library);
  let finalized = 0;
  const guarded = (stream) =>
    FINALIZERS[situation.finalize](stream, LIMITS[situation.limit], () => finalized++);
  const stream = library.AsyncStream.of(source).map(() => "item");
  const run = async () => STOPS[situation.stop](stream, guarded, library);
  const result = await Promise.race([
    run().then(
      (value) => `gives ${JSON.stringify(value)}`,
      (error) => `throws ${error.name}`,
    ),
    sleep(HANG_MS, "hangs"),
  ]);
  await sleep(AFTERMATH_MS);
  return { situation, outcome: { result, finalized, isClosed: await isClosed() } };
}

const outcomes = [];
for (const source in SOURCES)
  for (const stop in STOPS)
    for (const limit of timers === "fake" ? ["no limit"] : Object.keys(LIMITS))
      for (const finalize in FINALIZERS) {
        if (limit === "no limit" && finalize === "finalize last") continue;
        outcomes.push(outcomeOf({ source, stop, limit, finalize, timers }));
        await sleep(GAP_MS);
      }
Promise.all(outcomes).then(
  (all) => process.stdout.write(JSON.stringify(all), () => process.exit()),
  (error) => process.stderr.write(error.stack, () => process.exit(1)),
);
