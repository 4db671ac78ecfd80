import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { OUTPUT } from "../paths.js";
import { open, visit } from "./browser.js";

const PAGES = readdirSync(OUTPUT, { recursive: true }).filter(
  (path) => path.endsWith(".html") && path !== "404.html",
);

for (const base of ["/", "/a/deeper/base/"]) {
  test(`the same files work under ${base}`, async (context) => {
    const { page, url } = await visit(context, "docs/reference/set.html", { base });
    const sidebar = page.getByRole("navigation", { name: "Sidebar Navigation" });
    const steps = [
      ["Introduction", "", "iterwise"],
      ["A to Z", "docs/reference/a-to-z.html", "A to Z"],
      ["Performance", "docs/performance.html", "Performance"],
    ];
    for (const [link, path, title] of steps) {
      await sidebar.getByRole("link", { name: link }).click();
      await page.getByRole("heading", { level: 1, name: title }).waitFor();
      assert.equal(page.url(), url + path);
    }
    await page.locator(".chart").waitFor();
  });
}

test("every page fits a narrow screen, and asks no other host for anything", async (context) => {
  const { page, url } = await visit(context, "", { viewport: { width: 360, height: 700 } });
  for (const path of PAGES) {
    await open(page, url + path);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), path);
  }
});

test("a request outside the site would be noticed", async (context) => {
  const { page, faults } = await visit(context, "");
  await assert.rejects(page.evaluate(() => fetch("/outside")));
  assert.match(faults.splice(0).join("\n"), /asked for .*\/outside/);
});

test("pictures show what the operations yield", async (context) => {
  const { page } = await visit(context, "docs/reference/multi.html");
  const zipped = page.locator("#zip ~ .picture").first().locator(".group");
  assert.deepEqual(await zipped.allTextContents(), ["a 1", "b 2", "c 3"]);

  await page.getByRole("link", { name: "flow", exact: true }).click();
  const yielded = page.locator("#throttle ~ .picture").first().locator(".line").last();
  await yielded.waitFor();
  const times = await yielded.locator(".mark").evaluateAll((all) => all.map(({ title }) => title));
  assert.deepEqual(times, ["0 ms", "0 ms", "200 ms", "200 ms", "400 ms"]);
});

test("no table or example needs a sideways scroll on a laptop", async (context) => {
  const { page, url } = await visit(context, "", { viewport: { width: 1280, height: 720 } });
  for (const path of PAGES) {
    await open(page, url + path);
    const cutOff = await page
      .locator("main :is(.table, pre)")
      .evaluateAll((all) =>
        all
          .filter((it) => it.scrollWidth > it.clientWidth + 1)
          .map((it) => it.innerText.slice(0, 60)),
      );
    assert.deepEqual(cutOff, [], path);
  }
});

test("a phone keeps first headings, a readable chart and the search button", async (context) => {
  const phone = { viewport: { width: 360, height: 700 }, colorScheme: "dark" };
  const { page } = await visit(context, "docs/performance.html", phone);
  const table = page.locator("main table").first();
  const label = await table
    .locator("td")
    .first()
    .evaluate((cell) => getComputedStyle(cell, "::before").content);
  assert.equal(label, `"${await table.locator("th").first().textContent()}"`);

  const svg = readFileSync(join(OUTPUT, "../../docs/performance.svg"), "utf8");
  assert.equal(await page.locator(".chart .bar").count(), svg.match(/<rect x=/g).length);
  const size = await page
    .locator(".chart .lead")
    .first()
    .evaluate((text) => getComputedStyle(text).fontSize);
  assert.ok(parseFloat(size) >= 12);
  const ticks = await page
    .locator(".chart .axis")
    .first()
    .locator("span:visible")
    .evaluateAll((all) => all.map((tick) => tick.getBoundingClientRect().toJSON()));
  assert.ok(ticks.slice(1).every(({ left }, at) => left - ticks[at].right > 8));

  await page.evaluate(() => scrollTo(0, 5000));
  const { y } = await page.getByRole("button", { name: "Search" }).boundingBox();
  assert.ok(y >= 0 && y < 100, `the button is at ${y}`);
});

test("the indexes have the streams, and the functions without a method", async (context) => {
  const { page, url } = await visit(context, "");
  for (const index of ["a-to-z", "by-job"]) {
    await open(page, `${url}docs/reference/${index}.html`);
    const targets = await page
      .locator("main a")
      .evaluateAll((all) => all.map(({ href }) => href.split("/").at(-1)));
    const wanted = ["Stream.html", "AsyncStream.html", "single.html#walk", "flow.html#channel"];
    assert.deepEqual(
      wanted.filter((target) => !targets.includes(target)),
      [],
      index,
    );
  }
});

test("a method of AsyncStream has an example, and a link to its options", async (context) => {
  const { page, url } = await visit(context, "docs/reference/AsyncStream.html");
  const example = await page.locator("#chunkwise ~ .example").first().textContent();
  assert.match(example, /await AsyncStream\.[^]*chunkwise\(/);
  await page.getByRole("link", { name: "ThrottleOptions", exact: true }).click();
  await page.waitForURL(`${url}docs/reference/flow.html#throttleoptions`);
});

test("an anchor works in the function's own letter case", async (context) => {
  const { page } = await visit(context, "docs/reference/multi.html#zipLongest");
  await page.waitForFunction(() => {
    const { top } = document.getElementById("ziplongest").getBoundingClientRect();
    return top > 0 && top < 200;
  });
});

for (const base of ["/", "/a/deeper/base/"]) {
  test(`a wrong address under ${base} leads back to the site`, async (context) => {
    const { page, url, faults } = await visit(context, "", { base });
    assert.equal((await page.goto(`${url}docs/no/such/page.html`)).status(), 404);
    await page.getByRole("link", { name: "Reference" }).click();
    await page.getByRole("heading", { level: 1, name: "Reference" }).waitFor();
    assert.equal(page.url(), `${url}docs/reference/`);
    assert.deepEqual(
      faults.splice(0).filter((fault) => !/^missed |404/.test(fault)),
      [],
    );
  });
}
