// Compares iterwise with its peers. docs/performance.md gives the method and the options.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { drawChart } from "./chart.js";
import { compare, formatComparison, formatTimes } from "./report.js";

/** The file in libraries/, and the name to show. */
const LIBRARIES = {
  hand: "hand loop",
  arrays: "array methods",
  iterwise: "iterwise",
  "itertools-ts": "itertools-ts",
  itertools: "itertools",
  "iter-ops": "iter-ops",
  iterare: "iterare",
  iteragain: "iteragain",
  lazy: "lazy.js",
  "fluent-iterable": "fluent-iterable",
  "p-map": "p-map",
  readable: "Readable.map",
  native: "native helpers",
};

const { values: options } = parseArgs({
  options: {
    runtime: { type: "string", default: process.execPath },
    processes: { type: "string", default: "5" },
    only: { type: "string" },
    chart: { type: "string" },
  },
});

const execute = (...args) => execFileSync(options.runtime, args, { encoding: "utf8" });
const measureScript = fileURLToPath(new URL("measure.js", import.meta.url));
const files = [
  ...new Set(["hand", "iterwise", ...(options.only?.split(",") ?? Object.keys(LIBRARIES))]),
];

// The libraries take turns, so that a slow spell of the machine does not fall on one of them.
const samples = Object.fromEntries(files.map((file) => [LIBRARIES[file], {}]));
for (let pass = 1; pass <= Number(options.processes); pass++) {
  console.error(`Pass ${pass} of ${options.processes}`);
  let expected;
  for (const file of files) {
    const measured = JSON.parse(execute(measureScript, file));
    expected ??= measured;
    for (const [key, { ns, digest }] of Object.entries(measured)) {
      if (digest !== expected[key].digest)
        throw new Error(`${file} gives a wrong result for ${key}`);
      (samples[LIBRARIES[file]][key] ??= []).push(ns);
    }
  }
}

// A shared machine runs at half speed for seconds on end, so the best process is the one that counts.
const times = mapValues(samples, (byWorkload) => mapValues(byWorkload, (all) => Math.min(...all)));
const rows = compare(times);
console.log(`Runtime ${execute("--version").trim()}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log(`${formatTimes(times)}\n\n${formatComparison(rows)}`);
if (options.chart) writeFileSync(options.chart, drawChart(rows));

function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
