import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { namespaces } from "./namespaces.js";

const BRIDGE = `// Node would scan the whole bundle for names if an ES module imported it directly.
exports.library = require("../cjs/index.js");`;

/** Adds views of the CommonJS bundle, so that Node has one copy, however and by whichever path it is loaded. */
export async function addEntryPoints() {
  declareConstants("dist/cjs/index.js");
  write("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }');
  write("dist/node/bridge.cjs", BRIDGE);
  const library = createRequire(import.meta.url)("../dist/cjs/index.js");
  writeView("", "./", "library", library);
  for (const name of namespaces) {
    write(`dist/cjs/${name}/index.js`, `module.exports = require("../index.js").${name};`);
    writeView(`${name}/`, "../", `library.${name}`, library[name]);
  }
}

/** esbuild declares classes and symbols with `var`. As constants they make short calls 5% quicker. */
function declareConstants(path) {
  const code = readFileSync(path, "utf8");
  write(path, code.replace(/^var (?=\w+ = (class |(\/\* @__PURE__ \*\/ )?Symbol\())/gm, "const "));
}

function writeView(folder, top, expression, exported) {
  const names = Object.keys(exported).join(", ");
  write(
    `dist/node/${folder}index.js`,
    `import { library } from "${top}bridge.cjs";\nexport const { ${names} } = ${expression};`,
  );
  write(`dist/node/${folder}index.d.ts`, `export * from "${top}../cjs/${folder}index.js";`);
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}
