import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const INSTALLED = { node24: "node24/bin/node", node20: "node20/bin/node", bun: ".bin/bun" };

/** The `--runtime` option of every benchmark. */
export const runtimeOption = { type: "string", default: "node24" };

/** The binary of a runtime that `scripts/runtimes` installs. Any other name is taken as a command. */
export function binaryOf(runtime) {
  if (!INSTALLED[runtime]) return runtime;
  const url = new URL(`../scripts/runtimes/node_modules/${INSTALLED[runtime]}`, import.meta.url);
  if (!existsSync(url)) throw new Error(`${runtime} is missing: npm --prefix scripts/runtimes ci`);
  return fileURLToPath(url);
}
