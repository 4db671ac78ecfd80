import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import { build, transform } from "esbuild";
import { instrument } from "./claims.js";

const PATIENCE_MS = 10_000;

const show = (value) => inspect(value, { depth: 8, breakLength: 100 });

/** Makes `folder` a package named iterwise, with src/ as JavaScript. */
export async function prepareFolder(folder) {
  const exports = { ".": "./src/index.js", "./*": "./src/*/index.js" };
  const manifest = { name: "iterwise", type: "module", exports };
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  await build({ entryPoints: ["src/**/*.ts"], outdir: join(folder, "src"), target: "es2022" });
}

/** Runs an example, and returns what is wrong with it. */
export async function run(source, folder) {
  const { code, claims, strays } = instrument(source);
  if (strays > 0) return ["A stated result does not follow an expression statement."];
  if (claims.length === 0) return ["It states no result: add `// => value` or `// throws Class`."];

  // Faults are collected rather than thrown, as the example itself might catch them.
  const faults = [];
  const unreached = new Set(claims.keys());
  const judge = (index, holds, describe) => {
    unreached.delete(index);
    if (!holds) faults.push(`${claims[index]} ${describe()}`);
  };
  globalThis.claims = {
    gives(index, actual, stated) {
      const describe = () => `gives ${show(actual)}, not ${show(stated)}`;
      judge(index, isDeepStrictEqual(actual, stated), describe);
    },
    throws(index, Stated, thrown) {
      const describe = () => `throws ${thrown ?? "nothing"}, not ${Stated.name}`;
      judge(index, thrown instanceof Stated, describe);
    },
  };

  try {
    await execute(code, join(folder, `${relative(".", source.fileName)}.js`));
  } catch (error) {
    return [...faults, `It fails: ${show(error)}`];
  }
  return [...faults, ...[...unreached].map((index) => `${claims[index]} is never reached`)];
}

async function execute(code, path) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, (await transform(code, { loader: "ts", target: "es2022" })).code);
  let timer;
  const overdue = new Promise((_, reject) => {
    timer = setTimeout(reject, PATIENCE_MS, new Error("It does not end."));
  });
  await Promise.race([import(pathToFileURL(path)), overdue]).finally(() => clearTimeout(timer));
  // Lets an unhandled rejection surface while this example can still be blamed.
  await setImmediate();
}
