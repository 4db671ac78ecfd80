import { args, items } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

export const operations: Operation[] = [
  {
    name: "transform.toArray",
    shape: "terminal",
    sample: [input([1, 2, 3])],
    model: (data) => data,
    random: args(items),
    cases: [{ title: "gathers the items", args: [input([["a", 1]])], gives: [["a", 1]] }],
  },
];
