import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "cheerio/slim";
import { OUTPUT } from "../paths.js";
import { open, outputOf, statusIs, visit } from "./browser.js";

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

test("a lazy result whose next item never comes shows the earlier ones", async (context) => {
  const { page } = await visit(context, "playground.html");
  await run(page, "Stream.ofCount().filter((n) => n < 3)", "Running");
  await page.getByRole("log").getByText("Stream [ 1, 2 ]").waitFor();
  await page.getByRole("log").getByText("press Stop").waitFor();
  await click(page, "Stop");
  await statusIs(page, "Stopped");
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

const editorOf = (page) => page.getByRole("textbox", { name: "Code" });

test("a draft outlives a reload, an example and a link", async (context) => {
  const { page, url } = await visit(context, "playground.html");
  const shows = (code) => editorOf(page).getByText(code).waitFor();
  await run(page, "11 + 1", "Finished");
  await editorOf(page).fill("22 + 2");
  await page.waitForURL(`${url}playground.html`);
  await page.reload();
  await shows("22 + 2");

  await open(page, `${url}docs/reference/set.html`);
  await click(page.locator("#distinct ~ .example").first(), "Run");
  await statusIs(page, "Finished");
  await page.evaluate(() => (location.hash = "#code=333"));
  await shows("333");
  assert.deepEqual(await outputOf(page), []);

  await editorOf(page).fill("444");
  await page.getByLabel("Drafts").selectOption({ label: "22 + 2" });
  await shows("22 + 2");
  await page.getByLabel("Drafts").selectOption({ label: "444" });
  await shows("444");
});

test("the copied link opens what is on screen", async (context) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const { page, url } = await visit(context, "playground.html", { permissions });
  await editorOf(page).fill('"a+b & é"');
  await click(page, "Copy link");
  await page.getByRole("button", { name: "Copied" }).waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await editorOf(page).fill("0");
  await open(page, url);
  await open(page, link);
  assert.equal(await editorOf(page).textContent(), '"a+b & é"');
});

test("a click below the last line focuses the editor", async (context) => {
  const { page } = await visit(context, "playground.html#code=1");
  const { x, y, height } = await page.locator(".cm-editor").boundingBox();
  await page.mouse.click(x + 200, y + height - 8);
  assert.ok(await editorOf(page).evaluate((editor) => editor === document.activeElement));
});

/** The code, the status at its end, and its output with each hint in angle brackets. */
const RUNS = {
  "lazy results list their first items, where the program cannot notice": [
    ["count()", "Finished", /^Generator \[ 1, 2, [^]*10 \] <.*there are more>$/],
    [
      'import { range } from "iterwise";\nStream.of(range(2)).map((n) => n + 1); // =>\n0',
      "Finished",
      /^Stream \[ 1, 2 \] <.*all its items>\n0$/,
    ],
    ["const items = mapAsync([1], async (n) => n);\nitems", "Finished", /^AsyncGenerator \[ 1 \]/],
    [
      "const items = range(2);\nlimit(items, 1); // =>\n[...items]",
      "Finished",
      /\{\} <lazy: to see.*>\n\[ 0, 1 \]$/,
    ],
    [
      "const items = range(2);\nsetTimeout(() => console.log([...items]), 50);\nitems",
      "Finished",
      /\{\} <lazy: to see.*>\n\[ 0, 1 \]$/,
    ],
    [
      'console.log(zip([1], [2]));\nconsole.log("end")',
      "Finished",
      /^Generator \[ \[ 1, 2 \] \] <.*>\nend$/,
    ],
    [
      "const items = range(2);\nconsole.log(items);\nconsole.log(...items)",
      "Finished",
      /\{\} <lazy: to see.*>\n0 1$/,
    ],
    ["console.log([Stream.of([1])])", "Finished", /<lazy: to see.*>$/],
  ],
  "gathering an endless source ends with advice": [
    "[...count()]",
    "Stream.ofCount().toArray()",
    "Array.from(cycle([1]))",
    "new Set(count())",
    "[...chunkwise(count(), 1000)]",
  ].map((code) => [code, "Failed", /^RangeError: .*limit.* <line 1>$/]),
  "a name that we lack comes with ours": [
    [
      'import { chunk } from "iterwise";\nchunk([1], 1);',
      "Failed",
      /no export named "chunk"\. Try chunkwise\./,
    ],
    ['console.log(1);\nimport { chunk } from "iterwise";', "Failed", /^SyntaxError.* <line 2>$/],
    ['import { take } from "iterwise/pipe";', "Failed", /Try limit\./],
    ['import all from "iterwise";\nall.zip();', "Failed", /Import by name/],
    ['import { type Ending, Source, zip } from "iterwise";\n1', "Finished", /^1$/],
    ["uniq([1])", "Failed", /uniq is not defined.*set\.distinct/],
    ["Stream.of([1]).batched(2)", "Failed", /chunkwise/],
  ],
  "the status and promises tell how the run ended": [
    [
      'const main = async () => { throw new Error("late"); };\nmain()',
      "Failed",
      /<rejected>[^]*Error: late <line 1>$/,
    ],
    ["void setInterval(() => {}, 50)", "Waiting for timers", /^$/],
    ['void setTimeout(() => console.log("late"), 200)', "Finished", /^late$/],
    [
      "console.log([Promise.resolve(1)], new Promise(() => {}))",
      "Finished",
      /^\[ Promise \{ 1 \} \] Promise \{ <pending> \}/,
    ],
  ],
  "the console has tables and assertions, and errors a line and a cause": [
    [
      "console.table([{ a: 1 }, { b: 2 }])",
      "Finished",
      /^\(index\) \| a \| b\n.*\n0 +\| 1 \|\n1 +\| +\| 2$/,
    ],
    ['console.assert(true, "a"); console.assert(false, "b")', "Finished", /^Assertion failed: b$/],
    [
      'type A = 1;\n\nthrow new Error("a", { cause: new TypeError("b") });',
      "Failed",
      /^Error: a\n +caused by TypeError: b <line 3>$/,
    ],
    ["toArray(\n  map([1], (n) =>\n    n.a.b));", "Failed", /<line 3>$/],
  ],
};

for (const [title, runs] of Object.entries(RUNS)) {
  test(title, async (context) => {
    const { page } = await visit(context, "playground.html");
    for (const [code, status, expected] of runs) {
      await run(page, code, status);
      if (status === "Failed") await page.locator("button:disabled", { hasText: "Stop" }).waitFor();
      const lines = await page.locator(".output .line").evaluateAll((all) =>
        all.map((line) => {
          const [text, hint] = [".text", ".hint"].map(
            (part) => line.querySelector(part)?.textContent,
          );
          return hint ? `${text} <${hint}>` : text;
        }),
      );
      assert.match(lines.join("\n"), expected);
    }
  });
}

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
