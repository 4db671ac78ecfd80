import { several } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

export const operations: Operation[] = [
  {
    name: "multi.zip",
    shape: "lazy",
    method: "zipWith",
    sample: [input([1, 2, 3]), input([4, 5]), input([6, 7, 8])],
    model: (...inputs) =>
      (inputs[0] ?? [])
        .filter((_, at) => inputs.every((each) => at < each.length))
        .map((_, at) => inputs.map((each) => each[at])),
    random: several(),
    cases: [
      {
        title: "does not read to the right of the input that ends",
        args: [input([1, 2]), input("a"), input([3, 4])],
        gives: [[1, "a", 3]],
        reads: [2, 2, 1],
      },
      { title: "gives no rows for no inputs", args: [], gives: [] },
    ],
  },
];
