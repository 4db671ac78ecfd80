// Preloaded into the processes that tests start, whose coverage Stryker cannot see.
const { appendFileSync } = require("node:fs");

process.on("exit", () => {
  const reached = Object.keys(globalThis.__stryker__?.mutantCoverage?.static ?? {});
  appendFileSync(process.env.MUTATION_COVERAGE, reached.map((id) => `${id}\n`).join(""));
});
