import assert from "node:assert/strict";
import { test } from "node:test";
import { outputOf, statusIs, visit } from "./browser.js";

async function topHit(page, query) {
  const box = page.getByRole("searchbox");
  const hits = page.getByRole("option").getByRole("link");
  if (!(await box.isVisible())) await page.getByRole("button", { name: "Search" }).click();
  await box.fill("");
  await hits.first().waitFor({ state: "detached" });
  await box.fill(query);
  return hits.first();
}

test("a search for uniqBy leads to distinct, whose example runs", async (context) => {
  const { page, url } = await visit(context, "");
  await (await topHit(page, "uniqBy")).click();
  await page.waitForURL(`${url}docs/reference/set.html#distinct`);

  const example = page.locator("#distinct ~ .example").first();
  const code = await example.locator("code").textContent();
  assert.match(code, /distinct\(/);
  await example.getByRole("button", { name: "Run" }).click();
  await statusIs(page, "Finished");

  const bare = (text) => text.replace(/\s/g, "").replaceAll('"', "'");
  const stated = code.match(/(?<=\/\/ => ).*/g);
  assert.deepEqual((await outputOf(page)).map(bare), stated.map(bare));
});

const TOP_HITS = {
  chunk: "single.html#chunkwise",
  batched: "single.html#chunkwise",
  sliding_window: "single.html#windows",
  pMap: "flow.html#mapconcurrent",
  "p-map": "flow.html#mapconcurrent",
  sum: "reduce.html#tosum",
  nlargest: "reduce.html#tolargest",
  // Our own names, even where another library means something else by them.
  zip: "multi.html#zip",
  groupBy: "single.html#groupby",
  "collect.groupBy": "collect.html#groupby",
  "Stream.map": "Stream.html#map",
  cartesianProduct: "combinatorics.html#cartesianproduct",
  Stream: "Stream.html#stream",
  ValueMap: "root.html#valuemap",
};

test("the top hit for a name is its function", async (context) => {
  const { page, url } = await visit(context, "docs/reference/flow.html");
  const found = {};
  for (const query of Object.keys(TOP_HITS)) {
    const address = await (await topHit(page, query)).evaluate(({ href }) => href);
    found[query] = address.replace(`${url}docs/reference/`, "");
  }
  assert.deepEqual(found, TOP_HITS);
});
