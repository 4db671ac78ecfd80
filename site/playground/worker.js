// Runs the code that it is sent. Posts each line of output, `{ kind: "wait" }` if timers outlast the
// code, and then `{ kind: "end" }`.
import * as iterwise from "iterwise";
import { compile, importsOf } from "./compile.js";
import { consoleFor } from "./console.js";
import { bounded, limitGrowth } from "./growth.js";
import { importModule } from "./modules.js";
import { untilIdle } from "./pendingWork.js";
import { createReport, FILE_NAME } from "./report.js";

limitGrowth();
// Deep in a pipeline, the user's own line is far down the stack.
Error.stackTraceLimit = 100;

self.onmessage = async ({ data: source }) => {
  const report = createReport((line) => postMessage(line));
  Object.assign(console, consoleFor(report.log));
  self.onunhandledrejection = (event) => {
    event.preventDefault();
    report.error(event.reason);
  };
  self.onerror = (message, _file, _line, _column, error) => {
    report.error(error ?? message);
    return true;
  };

  const scope = {
    ...iterwise,
    require: importModule,
    exports: {},
    $report: report,
    $bounded: bounded,
  };
  try {
    // In a block of its own, the code may declare a name that an export has. It starts on the first
    // line, so that stack traces have the editor's line numbers.
    const body = `"use strict"; {${compile(source, Object.keys(iterwise))}\n}`;
    const program = `(async (${Object.keys(scope)}) => {${body}})\n//# sourceURL=${FILE_NAME}`;
    // As in a real module, a missing export is an error before anything runs.
    for (const { specifier, name, line } of importsOf(source)) {
      report.at(line);
      void importModule(specifier)[name];
    }
    await self.eval(program)(...Object.values(scope));
  } catch (error) {
    report.failure(error);
  }
  await untilIdle(() => postMessage({ kind: "wait" }));
  await report.finish();
  postMessage({ kind: "end" });
};
