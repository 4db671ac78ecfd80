// Proves that ESLint refuses the imports that it should: a rule that is set up wrong stays silent.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ESLint } from "eslint";

const DIRECTION = "no-restricted-imports";
const CYCLE = "import-x/no-cycle";

const IMPORTS = [
  ["src/core/containers/heap.ts", "../../multi/zip.js", DIRECTION],
  ["src/core/engine/sync/sources.ts", "../../../single/limit.js", DIRECTION],
  ["src/core/guards.ts", "./arguments/errors.js", DIRECTION],
  ["src/core/arguments/checks.ts", "../values/order.js", DIRECTION],
  ["src/core/values/order.ts", "../containers/heap.js", DIRECTION],
  ["src/core/containers/heap.ts", "../host/protection.js", DIRECTION],
  ["src/core/host/protection.ts", "../engine/markers.js", DIRECTION],
  ["src/single/map.ts", "../stream/stream.js", DIRECTION],
  ["src/single/map.ts", "../multi/index.js", DIRECTION],
  ["src/single/map.ts", "./index.js", DIRECTION],
  ["src/single/map.ts", "../multi/internal/hashJoin.js", DIRECTION],
  ["src/single/internal/chunks.ts", "../../multi/internal/hashJoin.js", DIRECTION],
  ["src/stream/stream.ts", "../multi/internal/hashJoin.js", DIRECTION],
  ["src/single/map.ts", "node:fs", DIRECTION],
  ["src/stream/stream.ts", "node:fs", DIRECTION],
  ["src/core/host/protection.ts", "node:stream", DIRECTION],
  ["src/core/arguments/errors.ts", "./checks.js", CYCLE],
  ["src/stream/internal/pipe.ts", "../stream.js", CYCLE],
  ["src/core/engine/step.ts", "../containers/heap.js", undefined],
  ["src/single/map.ts", "./internal/chunks.js", undefined],
  ["src/single/map.ts", "../multi/zip.js", undefined],
  ["src/stream/stream.ts", "../multi/index.js", undefined],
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
