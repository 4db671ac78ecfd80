import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "cheerio/slim";
import { OUTPUT } from "../paths.js";
import { outputOf, statusIs, visit } from "./browser.js";

const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function run(page, code, status) {
  await page.getByRole("textbox", { name: "Code" }).fill(code);
  await click(page, "Run");
  await statusIs(page, status);
  return outputOf(page);
}

test("Stop ends an endless loop, and the next run works", async (context) => {
  const { page } = await visit(context, "playground.html");
  await run(page, "for (const n of count()) console.log(n);", "Running");
  await page.getByText("Further output is not shown.").waitFor();
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent("close"), click(page, "Stop")]);
  await statusIs(page, "Stopped");
  assert.deepEqual(await run(page, "toSum([1, 2] as number[])", "Finished"), ["3"]);
});

test("results and errors are shown as text", async (context) => {
  const { page } = await visit(context, "playground.html");
  const cases = [
    ['console.log("<b>a</b>"); chunkwise([1], 0);', /^<b>a<\/b>\nInvalidArgumentError: .*size/],
    ['throw new Error("<img src=x>");', /^Error: <img src=x>$/],
    ["1;\nconst = 1;", /^SyntaxError: .*\(2:/],
    ['import fs from "node:fs"; fs;', /^Error: Cannot import "node:fs"/],
  ];
  for (const [code, output] of cases) {
    assert.match((await run(page, code, "Failed")).join("\n"), output);
  }
  await run(page, "1 + 1; // => 3", "Finished");
  await page.getByText("differs from the comment").waitFor();
});

test("code from a link is shown, and waits for Run", async (context) => {
  const { page } = await visit(context, `playground.html#code=${encodeURIComponent("6 * 7")}`);
  await page.getByRole("textbox", { name: "Code" }).getByText("6 * 7").waitFor();
  assert.equal(await page.getByRole("status").textContent(), "");
  await click(page, "Run");
  await statusIs(page, "Finished");
  assert.deepEqual(await outputOf(page), ["42"]);
});

function examplesWithButton() {
  const pages = readdirSync(OUTPUT, { recursive: true }).filter((path) => path.endsWith(".html"));
  return pages.flatMap((path) => {
    const $ = load(readFileSync(join(OUTPUT, path), "utf8"));
    return [...$(".run-example")].map((button) => $(button).parent().find("code").text());
  });
}

/** Runs in the page. One worker takes all examples, as a new one for each would take minutes. */
async function linesOfEach([workerUrl, examples]) {
  const worker = new Worker(workerUrl, { type: "module" });
  const results = [];
  for (const code of examples) {
    const lines = [];
    await new Promise((resolve) => {
      worker.onmessage = ({ data }) => (data.kind === "end" ? resolve() : lines.push(data));
      worker.postMessage(code);
    });
    results.push(lines);
  }
  return results;
}

test(
  "every example with a button gives its stated results",
  { timeout: 90_000 },
  async (context) => {
    const { page } = await visit(context, "playground.html");
    await click(page, "Run");
    await statusIs(page, "Finished");
    const examples = examplesWithButton();
    assert.ok(examples.length > 500, `only ${examples.length} examples have a button`);
    context.diagnostic(`${examples.length} examples`);

    const results = await page.evaluate(linesOfEach, [page.workers()[0].url(), examples]);
    const failures = examples
      .map((code, at) => ({ code, lines: results[at] }))
      .filter(
        ({ code, lines }) =>
          lines.some(({ kind, note }) => kind === "error" || note) ||
          lines.filter((line) => line.code).length < code.match(/\/\/ (=>|throws) /g).length,
      );
    assert.deepEqual(failures, []);
  },
);
