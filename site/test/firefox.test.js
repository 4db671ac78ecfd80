import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { firefoxOptions } from "../../scripts/firefox.js";
import { serve } from "../serve.js";

test("an example of the reference runs in Firefox's playground", async (context) => {
  const { server, url } = await serve("/any/base/");
  context.after(() => server.close());
  const browser = await puppeteer.launch(firefoxOptions());
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url}docs/reference/flow.html`);
  await page.waitForFunction(() => Boolean(document.querySelector("#app").__vue_app__));

  const textsOf = (selector) => page.$$eval(selector, (all) => all.map((it) => it.textContent));
  const [code] = await textsOf("#mapconcurrent ~ .example code");
  const stated = code.match(/(?<=\/\/ => ).*/g);
  await page.$eval("#mapconcurrent ~ .example .run-example", (button) => button.click());
  await page.waitForFunction(() =>
    /Finished|Failed/.test(document.querySelector(".playground [role=status]")?.textContent),
  );

  const bare = (text) => text.replace(/\s/g, "").replaceAll('"', "'");
  assert.deepEqual((await textsOf(".output .text")).map(bare), stated.map(bare));
});
