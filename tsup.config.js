import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { namespaces } from "./scripts/namespaces.js";

rmSync("dist", { recursive: true, force: true });

/** CommonJS subpaths are views of the one bundle, so that they share its classes. */
async function addCommonJsSubpaths() {
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  for (const name of namespaces) {
    mkdirSync(`dist/cjs/${name}`);
    writeFileSync(
      `dist/cjs/${name}/index.js`,
      `module.exports = require("../index.js").${name};\n`,
    );
  }
}

const shared = { platform: "neutral", silent: true, outExtension: () => ({ js: ".js" }) };

// Declarations come from scripts/declarations.js, as tsup can only bundle them.
export default defineConfig([
  // Unbundled: a bundle turns each namespace into an object, from which nothing can be dropped.
  { ...shared, format: "esm", entry: ["src/**/*.ts"], outDir: "dist/esm", bundle: false },
  {
    ...shared,
    format: "cjs",
    entry: ["src/index.ts"],
    outDir: "dist/cjs",
    onSuccess: addCommonJsSubpaths,
  },
]);
