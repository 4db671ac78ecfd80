// Compares builds of iterwise with the first one named, by turns. README.md has the usage.
import { execFileSync } from "node:child_process";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { formatRatio, formatTable } from "./report.js";
import { binaryOf, runtimeOption } from "./runtimes.js";
import { geometricMean, median } from "./statistics.js";
import { suites } from "./suites.js";

const { values: options, positionals: builds } = parseArgs({
  allowPositionals: true,
  options: {
    runtime: runtimeOption,
    processes: { type: "string", default: "5" },
    suites: { type: "string", default: Object.keys(suites).join() },
  },
});
if (builds.length < 2) throw new Error("Name two or more dist folders");

const measureScript = fileURLToPath(new URL("measure.js", import.meta.url));

for (const suite of options.suites.split(",")) {
  const runs = builds.map(() => []);
  for (let pass = 0; pass < Number(options.processes); pass++)
    builds.forEach((build, at) => runs[at].push(measure(suite, build)));
  console.log(`\n${suites[suite].title}\n\n${formatGains(runs)}`);
}

function measure(suite, build) {
  const env = { ...process.env, ITERWISE_DIST: resolve(build) };
  const args = [measureScript, suite, "iterwise"];
  return JSON.parse(execFileSync(binaryOf(options.runtime), args, { env, encoding: "utf8" }));
}

/** The first build's time for each job, and how many times as fast each other build is. */
function formatGains(runs) {
  const rows = Object.entries(runs[0][0]).map(([job, { digest }]) => {
    if (runs.flat().some((run) => run[job].digest !== digest))
      throw new Error(`The builds give different results for ${job}`);
    const [first, ...others] = runs.map((own) => median(own.map((run) => run[job].ns)));
    return { job, first, gains: others.map((ns) => first / ns) };
  });
  const means = rows[0].gains.map((_, at) => geometricMean(rows.map(({ gains }) => gains[at])));
  return formatTable(
    ["ns", ...builds.map((build) => basename(build))],
    [
      ...rows.map(({ job, first, gains }) => [job, first.toFixed(1), ...gains.map(formatRatio)]),
      ["geometric mean", "", ...means.map(formatRatio)],
    ],
  );
}
