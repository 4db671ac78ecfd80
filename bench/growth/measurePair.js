// Times one side of one of the pairs, and prints the best of three runs.
import { pairs } from "./pairs.js";

const [name, side] = process.argv.slice(2);
const run = pairs[name].make(pairs[name][side]);

let ms = Infinity;
for (let count = 0; count < 3; count++) {
  globalThis.gc();
  const started = performance.now();
  await run();
  ms = Math.min(ms, performance.now() - started);
}
console.log(JSON.stringify({ ms }));
