const { multi } = require("iterwise");
const { zip } = require("iterwise/multi");

for (const [n, letter] of multi.zip([1, 2], "ab")) process.stdout.write(`${n}${letter} `);
for (const [n, letter] of zip([1, 2], "ab")) process.stdout.write(`${n}${letter} `);
