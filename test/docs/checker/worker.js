import { parentPort, workerData } from "node:worker_threads";
import { gapsIn } from "./gaps.js";
import { compile } from "./program.js";
import { prepareFolder, run } from "./run.js";

const { examples, modules, folder } = workerData;
const prepared = prepareFolder(folder);
const { program, sourceOf, typeErrorsOf } = compile(examples, modules);
await prepared;

async function faultsOf(index) {
  const typeErrors = typeErrorsOf(index);
  return typeErrors.length > 0 ? typeErrors : run(sourceOf(index), folder);
}

parentPort.on("message", async ({ example, file }) => {
  parentPort.postMessage(file ? gapsIn(program, file) : await faultsOf(example));
});
