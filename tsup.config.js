import { rmSync } from "node:fs";
import { defineConfig } from "tsup";
import { addEntryPoints } from "./scripts/entryPoints.js";

rmSync("dist", { recursive: true, force: true });

const shared = { platform: "neutral", silent: true, outExtension: () => ({ js: ".js" }) };

// Declarations come from scripts/declarations.js, as tsup can only bundle them.
export default defineConfig([
  // For bundlers and browsers. Unbundled: a bundle turns each namespace into an object, from which nothing can be dropped.
  { ...shared, format: "esm", entry: ["src/**/*.ts"], outDir: "dist/esm", bundle: false },
  // For Node, which loads one file many times as fast.
  {
    ...shared,
    format: "cjs",
    entry: ["src/index.ts"],
    outDir: "dist/cjs",
    onSuccess: addEntryPoints,
  },
]);
