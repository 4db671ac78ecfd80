const { existsSync, readFileSync, rmSync } = require("node:fs");
const { resolve } = require("node:path");
const { TestEnvironment } = require("jest-environment-node");

const childCoverage = resolve(`childCoverage${process.pid}.txt`);

/** Stops at the first failure, and credits a test with the mutants that its child processes reach. */
module.exports = class extends TestEnvironment {
  hasFailed = false;

  async setup() {
    await super.setup();
    // Stryker names the active mutant in the environment too, so a child inherits it.
    Object.assign(this.global.process.env, {
      NODE_OPTIONS: `--require ${JSON.stringify(require.resolve("./childCoverage.cjs"))}`,
      MUTATION_COVERAGE: childCoverage,
    });
  }

  handleTestEvent({ name, test }) {
    if (name === "test_start" && this.hasFailed) test.mode = "skip";
    if (name !== "test_done") return;
    this.hasFailed ||= test.errors.length > 0;
    if (existsSync(childCoverage)) this.creditChildren();
  }

  creditChildren() {
    const reached = readFileSync(childCoverage, "utf8").match(/.+/g) ?? [];
    rmSync(childCoverage);
    const stryker = this.global.__stryker__;
    if (!stryker?.currentTestId) return;
    const { perTest } = (stryker.mutantCoverage ??= { static: {}, perTest: {} });
    for (const id of reached) (perTest[stryker.currentTestId] ??= {})[id] ??= 1;
  }
};
