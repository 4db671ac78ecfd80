import { single } from "../../src/index.js";
import { args, items } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

export const cachingOperations: Operation[] = [
  {
    name: "transform.cache",
    shape: "lazy",
    sample: [input([1, 2, 3])],
    // One reader, who closes the cache on leaving.
    view: (cached) =>
      single[cached[Symbol.iterator] ? "finalize" : "finalizeAsync"](cached, cached.close),
    model: (data) => data,
    random: args(items),
    cases: [
      { title: "reads on demand", args: [input("abc")], take: 2, gives: ["a", "b"], reads: [2] },
    ],
    exempt: { "second run": "The view closes the cache." },
  },
];
