import { single, transform } from "../../src/index.js";

/** The functions and their twins under the same names, for tests that the table cannot hold. */
export const bothForms = ["", "Async"].map((suffix) => ({
  title: suffix ? "twins" : "functions",
  isAsync: suffix !== "",
  ops: Object.fromEntries(Object.keys(single).map((name) => [name, single[name + suffix]])),
  toArray: async (data) => transform[`toArray${suffix}`](data),
}));

export const failure = new Error("failure");

export function fail() {
  throw failure;
}
