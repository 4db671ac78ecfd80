import { execSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const namespaces = Object.keys(exports).flatMap((path) => path.match(/(?<=^\.\/)\w+$/) ?? []);

rmSync("dist", { recursive: true, force: true });

/** Declarations mirror src/, once for each module format. */
function addDeclarations() {
  const flags = "--noEmit false --declaration --emitDeclarationOnly --outDir dist/types";
  execSync(`tsc ${flags}`, { stdio: "inherit" });
  for (const format of ["esm", "cjs"]) cpSync("dist/types", `dist/${format}`, { recursive: true });
  rmSync("dist/types", { recursive: true });
}

/** CommonJS subpaths are views of the one bundle, so that they share its classes. */
function addCommonJsSubpaths() {
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
  for (const name of namespaces) {
    writeFileSync(
      `dist/cjs/${name}/index.js`,
      `module.exports = require("../index.js").${name};\n`,
    );
  }
}

const shared = { platform: "neutral", silent: true, outExtension: () => ({ js: ".js" }) };

export default defineConfig([
  // Unbundled: a bundle turns each namespace into an object, from which nothing can be dropped.
  { ...shared, format: "esm", entry: ["src/**/*.ts"], outDir: "dist/esm", bundle: false },
  {
    ...shared,
    format: "cjs",
    entry: ["src/index.ts"],
    outDir: "dist/cjs",
    async onSuccess() {
      addDeclarations();
      addCommonJsSubpaths();
    },
  },
]);
