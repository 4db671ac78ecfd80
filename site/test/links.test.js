import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../paths.js";

function checkSiteWith(html) {
  const folder = mkdtempSync(join(tmpdir(), "iterwise-links-"));
  mkdirSync(join(folder, "docs"));
  writeFileSync(join(folder, "index.html"), '<h1 id="home">Home</h1>');
  writeFileSync(join(folder, "docs/page.html"), `<h1 id="page">Page</h1>${html}`);
  const script = join(ROOT, "site/links/check.js");
  const { status, stdout } = spawnSync(process.execPath, [script, folder], { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  return { status, stdout };
}

test("the link check accepts links that lead somewhere", () => {
  const addresses = ["../", "../index.html#home", "#page", "https://other.invalid/"];
  const { status } = checkSiteWith(addresses.map((href) => `<a href="${href}">a</a>`).join(""));
  assert.equal(status, 0);
});

const FAULTS = {
  '<a href="gone.html">a</a>': "leads to no file",
  '<img src="gone.svg">': "leads to no file",
  '<a href="../#gone">a</a>': "leads to no anchor",
  '<a href="#home">a</a>': "leads to no anchor",
  '<a href="/index.html">a</a>': "is outside the site",
  '<script src="https://other.invalid/a.js"></script>': "is on another host",
};

for (const [html, fault] of Object.entries(FAULTS)) {
  test(`the link check fails on ${html}`, () => {
    const { status, stdout } = checkSiteWith(html);
    assert.equal(status, 1);
    assert.match(stdout, new RegExp(`^docs/page.html: .* ${fault}`));
  });
}
