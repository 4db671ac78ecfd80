// Checks that time grows in step with the input, and that streaming operations keep a flat heap.
// Each size runs in a process of its own. Exits with 1 if a check fails.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { formatRatio, formatTable } from "../report.js";
import { binaryOf, runtimeOption } from "../runtimes.js";
import { holding, refused, streaming } from "./cases.js";
import { pairs } from "./pairs.js";

const { values: options } = parseArgs({
  options: { runtime: runtimeOption, only: { type: "string", default: "" } },
});
const chosen = (cases) => Object.keys(cases).filter((name) => new RegExp(options.only).test(name));

const SIZES = [1_000_000, 10_000_000];
// Large hash tables miss the cache, a plain Set as much as ours. Quadratic growth would be 100.
const MAX_GROWTH = { streaming: 15, holding: 40 };
const MAX_OVER_PLAIN_SET = 2;
const MAX_OVER_YARDSTICK = 3;
const MAX_HEAP_GROWTH_MB = 1;
const MAX_REFUSAL_MS = 1000;

function execute(file, heapMb, ...args) {
  const script = fileURLToPath(new URL(file, import.meta.url));
  // Node 24 may grow the young generation past a small heap, and then makes every collection a full one.
  const limits = [`--max-old-space-size=${heapMb}`, "--max-semi-space-size=16"];
  const command = ["--expose-gc", ...limits, script, ...args];
  const { status, stdout, stderr } = spawnSync(binaryOf(options.runtime), command, {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${args.join(", ")} failed:\n${stderr}`);
  return JSON.parse(stdout);
}

const measure = (group, name, size) =>
  execute("measure.js", group === "streaming" ? 64 : 4096, group, name, size);

function verdict(isFine) {
  if (!isFine) process.exitCode = 1;
  return isFine ? "ok" : "FAILED";
}

const largeMs = {};

function growthRows(group, cases) {
  return chosen(cases).map((name) => {
    const [small, large] = SIZES.map((size) => measure(group, name, size));
    const growth = large.ms / small.ms;
    const isFlat = group !== "streaming" || large.heapMb - small.heapMb < MAX_HEAP_GROWTH_MB;
    const heap =
      group === "streaming"
        ? `${small.heapMb.toFixed(1)}, ${large.heapMb.toFixed(1)}`
        : "holds its input";
    largeMs[name] = large.ms;
    const isClose =
      large.ms <= MAX_OVER_PLAIN_SET * (largeMs[`${name}, by a plain Set`] ?? Infinity);
    const check = verdict(isFlat && isClose && growth <= MAX_GROWTH[group]);
    return [name, small.ms.toFixed(0), large.ms.toFixed(0), formatRatio(growth), heap, check];
  });
}

const growth = [...growthRows("streaming", streaming), ...growthRows("holding", holding)];
console.log(
  formatTable(["operation", "1M, ms", "10M, ms", "growth", "live heap, MB", "check"], growth),
);

const comparisons = chosen(pairs).map((name) => {
  const [job, yardstick] = ["job", "yardstick"].map(
    (side) => execute("measurePair.js", 4096, name, side).ms,
  );
  const ratio = job / yardstick;
  return [
    name,
    job.toFixed(0),
    yardstick.toFixed(0),
    formatRatio(ratio),
    verdict(ratio <= MAX_OVER_YARDSTICK),
  ];
});
console.log(`\n${formatTable(["job", "ms", "yardstick, ms", "ratio", "check"], comparisons)}`);

const refusals = Object.entries(refused).map(([name, attempt]) => {
  const started = performance.now();
  let error;
  try {
    attempt();
  } catch (thrown) {
    error = thrown;
  }
  const ms = performance.now() - started;
  return [
    name,
    ms.toFixed(1),
    verdict(error?.name === "InvalidArgumentError" && ms < MAX_REFUSAL_MS),
  ];
});
console.log(`\n${formatTable(["past a limit", "refused in, ms", "check"], refusals)}`);
