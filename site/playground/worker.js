// Runs the code that it is sent. Posts each line of output, and then `{ kind: "end" }`.
import * as iterwise from "iterwise";
import * as steps from "iterwise/pipe";
import { compile } from "./compile.js";
import { createReport } from "./report.js";

const AsyncFunction = (async () => {}).constructor;

function importModule(specifier) {
  if (specifier === "iterwise/pipe") return steps;
  const [name, namespace] = specifier.split("/");
  const module = name === "iterwise" && (namespace ? iterwise[namespace] : iterwise);
  if (!module) throw new Error(`Cannot import "${specifier}": the playground has only iterwise.`);
  return module;
}

self.onmessage = async ({ data: source }) => {
  const report = createReport((line) => postMessage(line));
  for (const level of ["log", "info", "debug", "warn", "error"]) console[level] = report.log;
  self.onunhandledrejection = (event) => {
    event.preventDefault();
    report.error(event.reason);
  };
  self.onerror = (message, _file, _line, _column, error) => {
    report.error(error ?? message);
    return true;
  };

  const scope = { ...iterwise, require: importModule, exports: {}, $report: report };
  try {
    // In a block of its own, the code may declare a name that an export has.
    const body = `"use strict"; {${compile(source)}\n}`;
    await new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
  } catch (error) {
    report.error(error);
  }
  postMessage({ kind: "end" });
};
