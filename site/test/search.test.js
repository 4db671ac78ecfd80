import assert from "node:assert/strict";
import { test } from "node:test";
import { knownNames } from "../search/knownNames.js";
import { open, outputOf, statusIs, visit } from "./browser.js";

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
  "itertools.groupby": "single.html#groupconsecutive",
  "lodash zip": "multi.html#ziplongest",
  "Array.prototype.slice": "single.html#islice",
  // Our own names, even where another library means something else by them.
  zip: "multi.html#zip",
  groupBy: "single.html#groupby",
  "collect.groupBy": "collect.html#groupby",
  "Stream.map": "Stream.html#map",
  cartesianProduct: "combinatorics.html#cartesianproduct",
  Stream: "Stream.html#stream",
  ValueMap: "root.html#valuemap",
  ThrottleOptions: "flow.html#throttleoptions",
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

async function hitsFor(page, query) {
  await (await topHit(page, query)).waitFor();
  const links = page.getByRole("option").getByRole("link");
  return links.evaluateAll((all) => all.map(({ href }) => href.split("/").at(-1)));
}

const AMONG_FIRST_THREE = {
  "remove duplicates": "set.html#distinct",
  dedupe: "set.html#distinct",
  "rate limit": "flow.html#throttle",
  "read a file by lines": "single.html#linesasync",
  parallel: "flow.html#mapconcurrent",
  "async dedupe": "set.html#distinctasync",
  // Not word for word in everydayWords.txt.
  "how do I get rid of duplicate rows": "set.html#distinct",
  "limiting the rate of API calls": "flow.html#throttle",
  "split an array into batches of 100": "single.html#chunkwise",
  "run promises concurrently": "flow.html#mapconcurrent",
  "sorting objects by multiple fields": "single.html#sortby",
  "count how often each word occurs": "reduce.html#tofrequencies",
  "shuffle an array": "random.html#shuffle",
  "sum of a list": "reduce.html#tosum",
  "pick a random element": "random.html#sample",
  "cancel a running stream": "flow.html#abortable",
  // With a number, or with a word for the user's data that is also one of ours.
  "five cheapest products": "reduce.html#tosmallest",
  "ten most expensive orders": "reduce.html#tolargest",
  "last five entries": "single.html#takelast",
  "ignore the header row": "single.html#skip",
  "sort products by price": "single.html#sortby",
};

test("ordinary words find the operation", async (context) => {
  const { page } = await visit(context, "");
  const misses = {};
  for (const [query, entry] of Object.entries(AMONG_FIRST_THREE)) {
    const hits = (await hitsFor(page, query)).slice(0, 3);
    if (!hits.includes(entry) || hits.some((hit) => /CHANGELOG|performance/.test(hit))) {
      misses[query] = hits;
    }
  }
  assert.deepEqual(misses, {});
});

test("a name with no counterpart leads to its row or recipe", async (context) => {
  const { page } = await visit(context, "");
  for (const [name, part] of [
    ["isSubsetOf", "isempty"],
    ["gray_product", "reverse"],
  ]) {
    const hits = await hitsFor(page, name);
    assert.ok(!hits.slice(0, 3).some((hit) => hit.endsWith(`#${part}`)), String(hits));
    await page.getByRole("option").first().click();
    await page.waitForFunction((name) => {
      const target = document.getElementById(location.hash.slice(1));
      const top = target?.getBoundingClientRect().top;
      return target?.textContent.includes(name) && top > 0 && top < innerHeight;
    }, name);
  }
});

test("every known name has its anchor", async (context) => {
  const { page, url } = await visit(context, "");
  for (const guide of new Set(knownNames.map(({ guide }) => guide))) {
    await open(page, url + guide.replace(".md", ".html"));
    const lost = await page.evaluate(
      (all) =>
        all.filter((it) => !document.getElementById(it.anchor)?.textContent.includes(it.name)),
      knownNames.filter((known) => known.guide === guide),
    );
    assert.deepEqual(lost, []);
  }
});

test("search adds no press of Back", async (context) => {
  const { page, url } = await visit(context, "");
  const entries = () => page.evaluate(() => history.length);
  const before = await entries();
  await topHit(page, "zip");
  await page.keyboard.press("Escape");
  await page.getByRole("searchbox").waitFor({ state: "detached" });
  await (await topHit(page, "zip")).click();
  await page.locator("#zip").waitFor();
  assert.equal(await entries(), before + 1);
  await page.goBack();
  assert.equal(page.url(), url);
});
