import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { rollup } from "rollup";
import { namespaces } from "../namespaces.js";
import { nodeResolve } from "../runtimes/index.js";

const KB = 1024;
const ZIP_LIMIT = 2.25 * KB;

/** Steps of `iterwise/pipe`, and the most that they and `pipe` may take. */
const PIPELINES = [
  ["filter, map, limit, chunkwise", 3],
  ["filter, distinct, groupBy, map, toSumBy, sortBy, limit, toArray", 6.5],
  ["filterAsync, mapConcurrent, chunkwiseAsync, toArrayAsync", 13],
];

export function testSizes(consumer) {
  async function assertFits(context, contents, limit = Infinity) {
    const stdin = { contents, resolveDir: consumer };
    const built = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
    const { length } = gzipSync(built.outputFiles[0].contents, { level: 9 });
    context.diagnostic(`${length} bytes, minified and gzipped`);
    assert.ok(length <= limit, `${length} bytes is more than ${limit}`);
  }

  test("zip alone from iterwise/multi fits in 2.25 KB", (context) =>
    assertFits(context, 'export { zip } from "iterwise/multi";', ZIP_LIMIT));

  test("zip alone from the root fits in 2.25 KB", (context) =>
    assertFits(context, 'export { zip } from "iterwise";', ZIP_LIMIT));

  // Nobody imports all of it, so this size has no limit.
  test("everything bundles", (context) => assertFits(context, 'export * from "iterwise";'));

  async function withRollup(program) {
    const input = join(consumer, "rollup-input.js");
    writeFileSync(input, program);
    const bundle = await rollup({ input, plugins: [nodeResolve()] });
    return (await bundle.generate({ format: "es" })).output[0].code;
  }

  for (const [steps, limit] of PIPELINES) {
    const program = `export { pipe, ${steps} } from "iterwise/pipe";`;
    test(`pipe with ${steps} fits in ${limit} KB with esbuild`, (context) =>
      assertFits(context, program, limit * KB));
    test(`pipe with ${steps} fits in ${limit} KB with Rollup`, async (context) =>
      assertFits(context, await withRollup(program), limit * KB));
  }

  test("Rollup keeps the tables that byValue brings", async () => {
    const code = await withRollup(
      'import { byValue, distinct } from "iterwise"; export default [...distinct([[1], [1]], byValue())];',
    );
    const bundled = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    assert.deepEqual(bundled.default, [[1]]);
  });

  async function assertRollupKeepsOnlyZip(context, program) {
    const code = await withRollup(program);
    // Every operation holds its own name, for its error messages.
    const operationName = new RegExp(`(?<=")(${namespaces.join("|")})\\.\\w+(?=")`, "g");
    assert.deepEqual([...new Set(code.match(operationName))], ["multi.zip"]);
    await assertFits(context, code, ZIP_LIMIT);
  }

  test("Rollup keeps only zip of import { multi }", (context) =>
    assertRollupKeepsOnlyZip(
      context,
      'import { multi } from "iterwise"; console.log(...multi.zip([1], [2]));',
    ));

  test("Rollup keeps only zip of import { zip }", (context) =>
    assertRollupKeepsOnlyZip(
      context,
      'import { zip } from "iterwise"; console.log(...zip([1], [2]));',
    ));
}
