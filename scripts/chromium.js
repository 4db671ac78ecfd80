import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Keeps Chromium off the network. Playwright adds a new profile and the headless mode. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Playwright's launch options for the Chromium that is on PATH. */
export function chromiumOptions() {
  const paths = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = paths.find(existsSync) ?? assert.fail("chromium is not on PATH");
  return { executablePath, args: FLAGS };
}
