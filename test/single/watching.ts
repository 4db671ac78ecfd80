import { args, items } from "../harness/arbitraries.js";
import { input, type Operation } from "../harness/operation.js";

/** What the operations that pass their items on unchanged have in common. */
const passing = {
  shape: "lazy" as const,
  sample: [input([1, 2, 3]), () => "ignored"],
  model: (data) => data,
  random: args(items, () => "ignored"),
  cases: [
    {
      title: "does not read ahead",
      args: [input([1, 2]), () => "ignored"],
      take: 1,
      gives: [1],
      reads: [1],
    },
  ],
};

export const watching: Operation[] = [
  { ...passing, name: "single.peek" },
  { ...passing, name: "single.finalize" },
  {
    ...passing,
    name: "single.reportProgress",
    bad: [null, 5, { intervalMs: -1 }, { intervalMs: NaN }, { intervalMs: "1" }].map((options) => [
      input([1]),
      () => {},
      options,
    ]),
  },
  {
    ...passing,
    name: "single.catchError",
    sample: [
      input([1, 2, 3]),
      (error) => {
        throw error;
      },
    ],
    exempt: { "callback errors": "It calls back only when the source fails." },
  },
];
