// Usage: node --expose-gc runProgram.js <folder where iterwise is installed> <index of a program>
import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect } from "node:util";
import { programs } from "../../test/releases/programs.js";

const [folder, index] = process.argv.slice(2);
const library = createRequire(join(folder, "index.js"))("iterwise");

// A program may wait on timers that do not keep the process alive.
setTimeout(() => finish("hangs"), 10_000);
process.on("uncaughtException", (error) => finish(`crashes with ${error.name}`));
try {
  finish(await programs[index].run(library, folder));
} catch (error) {
  finish(`throws ${error.name}`);
}

function finish(result) {
  process.stdout.write(inspect(result, { depth: null, maxArrayLength: null }), () =>
    process.exit(),
  );
}
