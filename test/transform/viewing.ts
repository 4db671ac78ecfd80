import { args, items, whole } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

/** The row of an operation that gives out the items of its input as they are. */
const passingOn = (name: string, overrides: Partial<Operation> = {}): Operation => ({
  name: `transform.${name}`,
  shape: "lazy",
  method: null,
  sample: [input([1, 2, 3])],
  model: (data) => data,
  random: args(items),
  cases: [
    { title: "reads on demand", args: [input([1, 2, 3])], take: 2, gives: [1, 2], reads: [2] },
    { title: "passes entries on", args: [input([["a", 1]])], gives: [["a", 1]] },
  ],
  ...overrides,
});

/** Async without being a twin, so conversions.test.ts reads the result. */
const givingAsync = (name: string): Operation => ({
  name: `transform.${name}`,
  shape: "plain",
  method: null,
  twin: false,
  sample: [input([1, 2, 3])],
  cases: [
    { title: "reads nothing at the call", args: [input([1])], gives: anAsyncIterable, reads: [0] },
  ],
});

const anAsyncIterable = { asymmetricMatch: (value) => Symbol.asyncIterator in value };

/** Closes all branches but the last, which then answers for the source. */
function lastBranch(branches) {
  for (const branch of branches.slice(0, -1)) {
    (branch[Symbol.asyncIterator] ?? branch[Symbol.iterator]).call(branch).return();
  }
  return branches.at(-1);
}

export const viewingOperations: Operation[] = [
  passingOn("peekable"),
  passingOn("borrow", { exempt: { closing: "It exists to leave its input open." } }),
  passingOn("toIterable", { twin: false }),
  passingOn("toIterator", { twin: false }),
  givingAsync("toAsyncIterable"),
  givingAsync("toAsyncIterator"),
  passingOn("tee", {
    method: "tee",
    sample: [input([1, 2, 3]), 3],
    view: lastBranch,
    random: args(items, whole(1, 3)),
    bad: [-1, 1.5, NaN, Infinity, 1_000_001, undefined].map((count) => [input([1]), count]),
    cases: [
      { title: "reads on demand", args: [input([1, 2, 3]), 2], take: 2, gives: [1, 2], reads: [2] },
    ],
    exempt: { "second run": "The branches share one run." },
  }),
];
