const assert = require("node:assert/strict");
const { InvalidArgumentError, multi } = require("iterwise");
const { zip } = require("iterwise/multi");
const { pipe, toArray, zipWith } = require("iterwise/pipe");

assert.deepEqual(pipe([1], zipWith("a"), toArray()), [[1, "a"]]);
assert.throws(() => pipe([1], toArray), InvalidArgumentError);

for (const [n, letter] of multi.zip([1, 2], "ab")) process.stdout.write(`${n}${letter} `);
for (const [n, letter] of zip([1, 2], "ab")) process.stdout.write(`${n}${letter} `);
