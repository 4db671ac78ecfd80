// Puts small faults into a copy of the source, and lists those that no test notices.
// Options: --area <name> (may repeat), --seed <text>, --size <mutants for each area>,
// and --survivors, which tries only the lines that had a survivor in the last full run.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import jestConfig from "../../jest.config.js";
import { areas } from "./areas.js";
import { nameOf, sampleLines } from "./sample.js";

const { values: options } = parseArgs({
  options: {
    area: { type: "string", multiple: true, default: Object.keys(areas) },
    seed: { type: "string", default: "1" },
    size: { type: "string" },
    survivors: { type: "boolean", default: false },
  },
});
if (!options.area.every((area) => Object.hasOwn(areas, area)))
  throw new Error(`--area must be one of ${Object.keys(areas).join(", ")}`);
if (options.size !== undefined && !/^[1-9]\d*$/.test(options.size))
  throw new Error("--size must be a whole number above 0");

/** A mutant that hangs, or keeps the library from loading, counts as caught. */
const hasSurvived = ({ status }) => status === "Survived" || status === "NoCoverage";

function filesIn(root, paths, ending) {
  return paths
    .map((path) => join(root, path))
    .flatMap((path) =>
      statSync(path).isFile() ? path : readdirSync(path).map((name) => join(path, name)),
    )
    .filter((file) => file.endsWith(ending));
}

function linesWithSurvivors(report) {
  const { files } = JSON.parse(readFileSync(report, "utf8"));
  return Object.entries(files).flatMap(([file, { source, mutants }]) =>
    mutants.filter(hasSurvived).map(({ location }) => nameOf(file, source, location.start.line)),
  );
}

function mutate(lines, tests, concurrency, report) {
  process.env.MUTATION_TESTS = JSON.stringify(tests);
  return new Stryker({
    mutate: lines.map(({ range }) => range),
    ignorePatterns: [
      "/**",
      "!/src/**",
      "!/test/**",
      "!/scripts/mutations/*.cjs",
      "!/package.json",
      "!/README.md",
    ],
    // Stryker would link every nested node_modules too.
    symlinkNodeModules: false,
    buildCommand: "ln -s ../../node_modules node_modules",
    disableTypeChecks: false,
    plugins: [import.meta.resolve("@stryker-mutator/jest-runner")],
    testRunner: "jest",
    jest: {
      enableFindRelatedTests: false,
      config: {
        ...jestConfig,
        roots: ["<rootDir>/scripts/mutations"],
        testTimeout: 10_000,
        testMatch: ["**/suite.cjs"],
        testEnvironment: "./scripts/mutations/environment.cjs",
      },
    },
    coverageAnalysis: "perTest",
    concurrency,
    // Generous, or a busy machine would pass survivors off as hangs.
    timeoutMS: 60_000,
    cleanTempDir: "always",
    reporters: ["progress-append-only", "json"],
    jsonReporter: { fileName: report },
  }).runMutationTest();
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
for (const area of options.area) {
  const { sources, tests, concurrency = 1 } = areas[area];
  const size = Number(options.size ?? areas[area].size);
  const sample = await sampleLines(filesIn("src", sources, ".ts"), options.seed, size);
  const report = `.stryker-tmp/reports/${area}.json`;
  const wanted = options.survivors && linesWithSurvivors(report);
  const lines = sample.lines.filter(({ name }) => !wanted || wanted.includes(name));
  if (lines.length === 0) continue;
  const mutants = await mutate(
    lines,
    filesIn("test", tests, ".test.ts"),
    concurrency,
    wanted ? report.replace(".json", "Survivors.json") : report,
  );
  const survivors = mutants.filter(hasSurvived);
  for (const { status, fileName, location, replacement } of survivors)
    console.log(`${status} ${fileName}:${location.start.line} ${replacement}`);
  const caught = mutants.length - survivors.length;
  const hung = mutants.filter(({ status }) => status === "Timeout").length;
  console.log(
    `${area}: caught ${caught} of ${mutants.length} (${hung} hung), drawn from ${sample.total}`,
  );
}
