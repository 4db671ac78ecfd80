import assert from "node:assert/strict";
import * as library from "../../../../src/index.js";
import { programs } from "../../../releases/programs.js";
import { test } from "./world.js";

const withResults = programs.filter((program) => "gives" in program && !program.needsPackage);
for (const { title, run, gives } of withResults)
  test(title, async () => assert.deepEqual(await run(library), gives));
