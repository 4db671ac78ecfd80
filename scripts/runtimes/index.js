import { fileURLToPath } from "node:url";

export { nodeResolve } from "@rollup/plugin-node-resolve";
export { chromium } from "playwright-core";
export { default as puppeteer } from "puppeteer-core";

/** The path of a file in one of the packages that are installed here. */
export const installed = (path) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));
