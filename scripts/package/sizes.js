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

export function testSizes(consumer) {
  async function assertFits(context, contents, limit) {
    const stdin = { contents, resolveDir: consumer };
    const built = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
    const { length } = gzipSync(built.outputFiles[0].contents, { level: 9 });
    context.diagnostic(`${length} bytes, minified and gzipped`);
    assert.ok(length <= limit, `${length} bytes is more than ${limit}`);
  }

  test("zip alone from iterwise/multi fits in 2 KB", (context) =>
    assertFits(context, 'export { zip } from "iterwise/multi";', 2 * KB));

  test("zip alone from the root fits in 2 KB", (context) =>
    assertFits(context, 'export { zip } from "iterwise";', 2 * KB));

  test("everything fits in 53 KB", (context) =>
    assertFits(context, 'export * from "iterwise";', 53 * KB));

  async function assertRollupKeepsOnlyZip(context, program) {
    const input = join(consumer, "only-zip.js");
    writeFileSync(input, program);
    const bundle = await rollup({ input, plugins: [nodeResolve()] });
    const [{ code }] = (await bundle.generate({ format: "es" })).output;
    // Every operation holds its own name, for its error messages.
    const operationName = new RegExp(`(?<=")(${namespaces.join("|")})\\.\\w+(?=")`, "g");
    assert.deepEqual([...new Set(code.match(operationName))], ["multi.zip"]);
    await assertFits(context, code, 2 * KB);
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
