import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { chromiumOptions } from "../chromium.js";
import { firefoxOptions } from "../firefox.js";
import { chromium, installed, puppeteer } from "../runtimes/index.js";
import { run } from "./run.js";

// The smoke program names the parts that it ran, so that none can be skipped unnoticed.
const BASIC = "sync, async, flow, pipe, early exit";
const MODERN = `${BASIC}, native helpers, using`;

const RUNTIMES = [
  ["Node 20", "node20/bin/node", [], BASIC],
  ["Node 24", "node24/bin/node", [], MODERN],
  ["Bun", ".bin/bun", ["--no-install"], MODERN],
  ["Deno", ".bin/deno", ["run", "--cached-only", "--allow-read=."], MODERN],
];

const BROWSERS = [
  ["Chromium", () => chromium.launch(chromiumOptions())],
  ["Firefox", () => puppeteer.launch(firefoxOptions())],
];

export function testRuntimes(consumer) {
  for (const [name, binary, flags, parts] of RUNTIMES) {
    test(`the smoke program runs on ${name}`, () => {
      assert.equal(run(installed(binary), [...flags, "smoke.js"], consumer).trim(), parts);
    });
  }

  for (const [name, launch] of BROWSERS) {
    test(`the smoke program runs in ${name}`, async (context) => {
      const server = await serve(consumer);
      context.after(() => server.close());
      const browser = await launch();
      context.after(() => browser.close());
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/smoke.html`);
      const output = await page.waitForSelector("output:not(:empty)");
      assert.equal(await output.evaluate(({ textContent }) => textContent), MODERN);
    });
  }
}

async function serve(folder) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    const type = pathname.endsWith(".html") ? "text/html" : "text/javascript";
    response.writeHead(body ? 200 : 404, { "content-type": type }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}
