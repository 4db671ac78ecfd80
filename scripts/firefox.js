import { programOnPath } from "./programOnPath.js";

/** Keeps Firefox off the network. Puppeteer adds a new profile and the headless mode. */
const PREFERENCES = {
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

/** Puppeteer's launch options for the Firefox that is on PATH. Playwright needs a build of its own. */
export const firefoxOptions = () => ({
  browser: "firefox",
  executablePath: programOnPath("firefox-esr"),
  extraPrefsFirefox: PREFERENCES,
});
