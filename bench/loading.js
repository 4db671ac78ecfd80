import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { formatRatio, formatTable } from "./report.js";
import { median } from "./statistics.js";

const PROCESSES = 21;
const PACKAGES = ["iterwise", "itertools-ts"];
const WAYS = { import: ["module", "await import"], require: ["commonjs", "require"] };

/** How long a fresh process takes to load each package by its name. */
export function measureLoading(runtime) {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const rows = Object.entries(WAYS).map(([way, [type, load]]) => {
    const samples = PACKAGES.map(() => []);
    for (let pass = 0; pass < PROCESSES; pass++) {
      for (const [at, name] of PACKAGES.entries()) {
        const code = `const t = performance.now(); ${load}("${name}"); const ms = performance.now() - t; console.log(String(ms));`;
        samples[at].push(
          Number(execFileSync(runtime, [`--input-type=${type}`, "-e", code], { cwd })),
        );
      }
    }
    const [ours, theirs] = samples.map(median);
    return [way, ours.toFixed(1), theirs.toFixed(1), formatRatio(theirs / ours)];
  });
  return formatTable(["ms to load", ...PACKAGES, "lead"], rows);
}
