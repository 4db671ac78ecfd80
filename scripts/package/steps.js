// What only the installed package can show of `iterwise/pipe`.
import assert from "node:assert/strict";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import ts from "typescript";
import { chromiumOptions } from "../chromium.js";
import { chromium } from "../runtimes/index.js";
import { languageServiceFor } from "./languageService.js";
import { run } from "./run.js";

export function testSteps(consumer) {
  test("the root does not load the steps", () => {
    const program = 'require("iterwise"); console.log(Object.keys(require.cache).length)';
    assert.equal(run(process.execPath, ["--eval", program], consumer).trim(), "1");
  });

  test("hovering over a step shows the comment of its function", () => {
    const text = 'import { filter, pipe } from "iterwise/pipe"; pipe([1], filter((n) => n));';
    const file = join(consumer, "hover.ts");
    writeFileSync(file, text);
    const service = languageServiceFor(consumer, [file]);
    const { documentation } = service.getQuickInfoAtPosition(file, text.lastIndexOf("filter"));
    assert.match(ts.displayPartsToString(documentation), /^Keep the items/);
  });

  test("importing the steps gives the compiler no more to do than importing the root", (context) => {
    const [root, steps] = ["iterwise", "iterwise/pipe"].map((path) => compilerLoad(consumer, path));
    context.diagnostic(JSON.stringify({ root, steps }));
    for (const measure of Object.keys(root)) assert.ok(steps[measure] <= root[measure], measure);
  });

  test("the browser example, bundled, shows its report in Chromium", async (context) => {
    const folder = join(consumer, "browser");
    cpSync(join(consumer, "node_modules/iterwise/examples/browser"), folder, { recursive: true });
    const entryPoints = [join(folder, "report.js")];
    await build({ entryPoints, bundle: true, minify: true, outdir: join(folder, "dist") });
    const browser = await chromium.launch(chromiumOptions());
    context.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    const cells = await page.locator("td").allTextContents();
    assert.equal(cells.join(" "), "Barbara 210 Ada 180 Grace 95 Alan 80 Edsger 45");
  });
}

/** Counts from checking all declarations. Unlike times, they are the same on every run. */
function compilerLoad(consumer, path) {
  const file = join(consumer, "load.ts");
  writeFileSync(file, `export { toArray } from "${path}";`);
  const options = { module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, types: [] };
  const program = ts.createProgram([file], { ...options, strict: true });
  assert.deepEqual(ts.getPreEmitDiagnostics(program), []);
  return {
    types: program.getTypeCount(),
    symbols: program.getSymbolCount(),
    files: program.getSourceFiles().length,
  };
}
