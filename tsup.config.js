import { rmSync } from "node:fs";
import { defineConfig } from "tsup";
import { addEntryPoints } from "./scripts/entryPoints.js";

rmSync("dist", { recursive: true, force: true });

// For bundlers and browsers. Unbundled: a bundle turns each namespace into an object, from which nothing can be dropped.
// Declarations come from scripts/declarations.js, as tsup can only bundle them.
export default defineConfig({
  entry: ["src/**/*.ts"],
  outDir: "dist/esm",
  format: "esm",
  platform: "neutral",
  bundle: false,
  silent: true,
  outExtension: () => ({ js: ".js" }),
  onSuccess: addEntryPoints,
});
