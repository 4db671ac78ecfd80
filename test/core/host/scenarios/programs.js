import assert from "node:assert/strict";
import * as library from "../../../../src/index.js";
import { programs } from "../../../releases/programs.js";
import { test } from "./world.js";

for (const { title, run, gives } of programs.filter((program) => "gives" in program))
  test(title, async () => assert.deepEqual(await run(library), gives));
