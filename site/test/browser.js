import assert from "node:assert/strict";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { chromiumOptions } from "../../scripts/chromium.js";
import { serve } from "../serve.js";

const browser = await chromium.launch(chromiumOptions());
after(() => browser.close());

/**
 * Opens `path` of the built site, served under `base`. The test fails at its end if the page has
 * asked for anything outside the site, missed a file, or logged an error.
 */
export async function visit(test, path, { base = "/any/base/", ...options } = {}) {
  const { server, url } = await serve(base);
  const context = await browser.newContext(options);
  const faults = [];
  await context.route(
    ({ href }) => !href.startsWith(url),
    (route) => {
      faults.push(`asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on("response", (each) => each.status() >= 400 && faults.push(`missed ${each.url()}`));
  context.on("console", (each) => each.type() === "error" && faults.push(each.text()));
  context.on("weberror", (each) => faults.push(String(each.error())));
  test.after(async () => {
    await context.close();
    server.close();
    assert.deepEqual(faults, []);
  });
  const page = await context.newPage();
  await open(page, url + path);
  return { page, url, faults };
}

/** Loads a page, and waits until it responds to clicks. */
export async function open(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
}

export const statusIs = (page, status) => page.getByRole("status").getByText(status).waitFor();

export const outputOf = (page) => page.getByRole("log").locator(".text").allTextContents();
