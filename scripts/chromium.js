import { programOnPath } from "./programOnPath.js";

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
export const chromiumOptions = () => ({ executablePath: programOnPath("chromium"), args: FLAGS });
