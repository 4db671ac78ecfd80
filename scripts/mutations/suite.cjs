/* global describe */
// An area's tests as one file, so that jest loads the library once for each mutant.
const { resolve } = require("node:path");

for (const file of JSON.parse(process.env.MUTATION_TESTS))
  describe(file, () => void require(resolve(file)));
