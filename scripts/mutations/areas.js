const models = ["contract/behaviour.test.ts", "contract/models.test.ts"];

const inProcess = [
  "backlog",
  "readline",
  "nodeStreams",
  "webStreams",
  "handOver",
  "helpers",
  "oddSources",
].map((name) => `core/host/${name}.test.ts`);

/** How many mutants to draw, from which parts of `src/`, and which parts of `test/` to run, in order. */
export const areas = {
  values: {
    size: 70,
    sources: ["core/values"],
    tests: ["core/values", "core/containers", "reduce", "summary", "collect", ...models],
  },
  containers: {
    size: 70,
    sources: ["core/containers"],
    tests: ["core/containers", "set", "reduce", "core/engine", "core/values", ...models],
  },
  host: {
    size: 200,
    concurrency: 2,
    sources: ["core/host"],
    // A run stops at its first failure, so the slow tests in child processes come last.
    tests: [
      ...inProcess,
      "flow",
      "stream",
      "core/engine",
      "contract/protocol.test.ts",
      "core/host/scenarios.test.ts",
    ],
  },
  fastPaths: {
    size: 70,
    sources: [
      "core/engine/roundRobin.ts",
      "core/engine/sync/pullAll.ts",
      "core/engine/sync/sources.ts",
      "core/engine/zipCursor.ts",
      "multi/roundRobin.ts",
      "multi/zip.ts",
      "reduce/toAverage.ts",
      "reduce/toMax.ts",
      "reduce/toMin.ts",
      "reduce/toSum.ts",
      "set/internal",
      "single/chunkwise.ts",
      "single/internal/asyncFusedCursor.ts",
      "single/internal/chunks.ts",
      "single/internal/fusedCursor.ts",
      "single/internal/radixSort.ts",
      "single/internal/sorting.ts",
    ],
    tests: ["core/engine", "set", "reduce", "contract", "core/containers", "core/values"],
  },
};
