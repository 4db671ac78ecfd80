// Prints the bundle size of each pipeline in each library, once it has checked that they agree.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { pipelines } from "./pipelines.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here(".") },
    alias: { "iterwise/pipe": here("../../dist/esm/pipe/index.js") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

const table = {};
for (const { name, input, programs } of pipelines) {
  table[name] = {};
  let expected;
  for (const [library, program] of Object.entries(programs)) {
    const code = await bundle(program);
    const { default: run } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const result = [...(await run(input))];
    assert.deepEqual(result, (expected ??= result), `${name} in ${library}`);
    table[name][library] = `${(gzipSync(code, { level: 9 }).length / 1024).toFixed(1)} KB`;
  }
}
console.table(table);
