// Compares iterwise with its rivals. docs/performance.md gives the method, and README.md the options.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { drawChart } from "./chart.js";
import { measureLoading } from "./loading.js";
import { compare, formatComparison, formatTimes } from "./report.js";
import { binaryOf, runtimeOption } from "./runtimes.js";
import { suites } from "./suites.js";

const { values: options } = parseArgs({
  options: {
    runtime: runtimeOption,
    processes: { type: "string", default: "5" },
    suites: { type: "string", default: [...Object.keys(suites), "loading"].join() },
    only: { type: "string" },
    chart: { type: "string" },
  },
});

const runtime = binaryOf(options.runtime);
const execute = (...args) => execFileSync(runtime, args, { encoding: "utf8" });
const measureScript = fileURLToPath(new URL("measure.js", import.meta.url));

console.log(`Runtime ${execute("--version").trim()}, ${cpus().length} × ${cpus()[0].model}`);
const charted = [];
for (const name of options.suites.split(",")) {
  if (name === "loading") {
    console.log(`\nLoading\n\n${measureLoading(runtime)}`);
    continue;
  }
  const suite = { ...suites[name], ...(await import(`./${name}/workloads.js`)) };
  const times = measure(name);
  const rows = compare(suite, times);
  console.log(
    `\n${suite.title}\n\n${formatTimes(suite, times)}\n\n${formatComparison(suite, rows)}`,
  );
  charted.push({ title: suite.title, rows });
}
if (options.chart) writeFileSync(options.chart, drawChart(charted));

/** Nanoseconds an item, by library and then by workload. */
function measure(name) {
  const { libraries } = suites[name];
  const files = Object.keys(libraries).filter(
    (file, at) =>
      at === 0 || file === "iterwise" || (options.only?.split(",").includes(file) ?? true),
  );
  const times = Object.fromEntries(files.map((file) => [libraries[file], {}]));
  // The libraries take turns, so that a slow spell of the machine does not fall on one of them.
  for (let pass = 1; pass <= Number(options.processes); pass++) {
    console.error(`${name}: pass ${pass} of ${options.processes}`);
    let expected;
    for (const file of files) {
      const measured = JSON.parse(execute(measureScript, name, file));
      const best = times[libraries[file]];
      expected ??= measured;
      for (const [key, { ns, digest }] of Object.entries(measured)) {
        if (digest !== expected[key].digest)
          throw new Error(`${file} gives a wrong result for ${key}`);
        // A shared machine runs at half speed for seconds on end, so the best process counts.
        best[key] = Math.min(best[key] ?? Infinity, ns);
      }
    }
  }
  return times;
}
