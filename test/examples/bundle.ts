import { join } from "node:path";
import { buildSync } from "esbuild";

/** Bundles a program of examples/ with src/ into `folder`, and gives its path. */
export function bundleExample(name, folder) {
  const outfile = join(folder, `${name}.mjs`);
  const alias = { iterwise: "./src/index.ts" };
  buildSync({
    entryPoints: [`examples/${name}.js`],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    alias,
  });
  return outfile;
}
