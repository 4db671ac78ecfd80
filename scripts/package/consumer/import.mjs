import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { multi } from "iterwise";
import { zip } from "iterwise/multi";

// `import` and `require` give one copy, by every path.
const require = createRequire(import.meta.url);
for (const path of Object.keys(require("iterwise/package.json").exports)) {
  if (path.endsWith(".json") || path === "./types") continue;
  const [imported, required] = [
    await import(`iterwise${path.slice(1)}`),
    require(`iterwise${path.slice(1)}`),
  ];
  assert.deepEqual(Object.keys(imported), Object.keys(required).sort());
  for (const name of Object.keys(imported)) assert.equal(imported[name], required[name]);
}
assert.equal(zip, multi.zip);

for (const [n, letter] of multi.zip([1, 2], "ab")) process.stdout.write(`${n}${letter} `);
for (const [n, letter] of zip([1, 2], "ab")) process.stdout.write(`${n}${letter} `);
