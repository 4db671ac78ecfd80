// Proves that ESLint refuses the imports that it should: a rule that is set up wrong stays silent.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ESLint } from "eslint";

const DIRECTION = "no-restricted-imports";
const CYCLE = "import-x/no-cycle";

const IMPORTS = [
  ["src/core/heap.ts", "../multi/zip.js", DIRECTION],
  ["src/core/sync/sources.ts", "../../single/limit.js", DIRECTION],
  ["src/single/map.ts", "../stream/pipe.js", DIRECTION],
  ["src/single/map.ts", "../multi/index.js", DIRECTION],
  ["src/single/map.ts", "./index.js", DIRECTION],
  ["src/single/map.ts", "node:fs", DIRECTION],
  ["src/stream/pipe.ts", "node:fs", DIRECTION],
  ["src/core/errors.ts", "./checks.js", CYCLE],
  ["src/core/errors.ts", "./step.js", CYCLE],
  ["src/stream/pipe.ts", "./Stream.js", CYCLE],
  ["src/single/map.ts", "../multi/zip.js", undefined],
  ["src/stream/pipe.ts", "../multi/index.js", undefined],
];

const eslint = new ESLint({
  ruleFilter: ({ ruleId }) => ruleId === DIRECTION || ruleId === CYCLE,
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
});

for (const [filePath, target, rule] of IMPORTS) {
  test(`${filePath} ${rule ? "may not" : "may"} import ${target}`, async () => {
    const code = `import * as imported from "${target}";\nexport const used = imported;\n`;
    const [{ messages }] = await eslint.lintText(code, { filePath });
    const fired = messages.map(({ ruleId }) => ruleId);
    assert.ok(rule ? fired.includes(rule) : fired.length === 0, JSON.stringify(messages));
  });
}
