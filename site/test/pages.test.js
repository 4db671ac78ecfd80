import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { OUTPUT } from "../paths.js";
import { open, visit } from "./browser.js";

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
    await page
      .locator("main img")
      .first()
      .evaluate((image) => image.decode());
  });
}

test("every page fits a narrow screen, and asks no other host for anything", async (context) => {
  const { page, url } = await visit(context, "", { viewport: { width: 360, height: 700 } });
  const paths = readdirSync(OUTPUT, { recursive: true }).filter((path) => path.endsWith(".html"));
  for (const path of paths) {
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
