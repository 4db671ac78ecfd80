import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { rollup } from "rollup";
import { namespaces } from "./namespaces.js";

const bridgeTo = (
  bundle,
) => `// Node would scan the whole bundle for names if an ES module imported it directly.
exports.library = require("${bundle}");`;

/** Adds a CommonJS bundle and views of it, so that Node has one copy, however and by whichever path it is loaded. */
export async function addEntryPoints() {
  await bundleForNode();
  write("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }');
  write("dist/node/bridge.cjs", bridgeTo("../cjs/index.js"));
  const library = createRequire(import.meta.url)("../dist/cjs/index.js");
  writeView("", [declare(Object.keys(library), "./", "library")]);
  for (const name of namespaces) {
    write(`dist/cjs/${name}/index.js`, `module.exports = require("../index.js").${name};`);
    writeView(`${name}/`, namespaceLines(library, name));
  }
  await bundlePipeForNode();
  write("dist/node/pipe/bridge.cjs", bridgeTo("../../cjs/pipe/index.js"));
  const steps = createRequire(import.meta.url)("../dist/cjs/pipe/index.js");
  writeView("pipe/", [declare(Object.keys(steps), "./", "library")]);
}

/**
 * Node loads one file many times as fast as many. Rollup makes it, since esbuild would define a getter
 * for each export and declare classes with `var`, which slow both loading and short calls.
 */
async function bundleForNode() {
  const bundle = await rollup({ input: "dist/esm/index.js", treeshake: false });
  const { output } = await bundle.generate({ format: "cjs", esModule: true, freeze: false });
  const code = output[0].code
    // Doc comments are in the declarations, and here only take time to scan.
    .replace(/^ *\/\*\*((?!\*\/)[^])*\*\/\n/gm, "")
    // Namespaces stay ordinary objects. V8 is slower to read one that has no prototype.
    .replace(/^ +__proto__: null,\n/gm, "");
  // Rollup numbers the functions whose names clash, as in `count$1`.
  const renamed = new Set(code.match(/(?<=^ {2}\w+: )\w+\$\d+(?=,?$)/gm));
  const restoreNames = [...renamed].map(
    (name) => `Object.defineProperty(${name}, "name", { value: "${name.split("$")[0]}" });`,
  );
  write("dist/cjs/index.js", code + restoreNames.join("\n"));
}

/** The steps are a bundle of their own, which the root never loads. It takes operations and errors from the root's. */
async function bundlePipeForNode() {
  const isInRoot = /^(\.\.\/)+(?!core\/|internal\/)\w+\/\w+\.js$|\/errors\.js$/;
  const fromRoot = {
    name: "from-root",
    resolveId: (path) => (isInRoot.test(path) ? { id: "iterwise", external: true } : null),
  };
  const bundle = await rollup({ input: "dist/esm/pipe/index.js", plugins: [fromRoot] });
  const { output } = await bundle.generate({
    format: "cjs",
    esModule: true,
    interop: "esModule",
    paths: { iterwise: "../index.js" },
  });
  write("dist/cjs/pipe/index.js", output[0].code);
}

/** What the root has too is passed on from there. Two bindings of one name would clash under `export *`. */
function namespaceLines(library, namespace) {
  const names = Object.keys(library[namespace]);
  const shared = names.filter((name) => library[name] === library[namespace][name]);
  const own = names.filter((name) => !shared.includes(name));
  return [
    ...(shared.length > 0 ? [`export { ${shared.join(", ")} } from "../index.js";`] : []),
    ...(own.length > 0 ? [declare(own, "../", `library.${namespace}`)] : []),
  ];
}

function declare(names, toBridge, object) {
  return `import { library } from "${toBridge}bridge.cjs";\nexport const { ${names.join(", ")} } = ${object};`;
}

function writeView(folder, lines) {
  write(`dist/node/${folder}index.js`, lines.join("\n"));
  const toDist = folder ? "../../" : "../";
  write(`dist/node/${folder}index.d.ts`, `export * from "${toDist}cjs/${folder}index.js";`);
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}
