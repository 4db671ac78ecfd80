/**
 * Each suite is a folder with `workloads.js`, and a file in `libraries/` for each key of `libraries`.
 * The first library gives the right answers. Yardsticks are shown, but are no rivals.
 */
export const suites = {
  everyday: {
    title: "Everyday jobs",
    rounds: { warmUp: 10, timed: 15 },
    yardsticks: [],
    libraries: {
      arrays: "array methods",
      iterwise: "iterwise",
      lodash: "lodash",
      "es-toolkit": "es-toolkit",
      "d3-array": "d3-array",
    },
  },
  pipelines: {
    title: "Pipelines and loops",
    rounds: { warmUp: 10, timed: 15 },
    yardsticks: ["hand loop", "array methods"],
    alsoAgainst: "itertools-ts",
    libraries: {
      hand: "hand loop",
      arrays: "array methods",
      iterwise: "iterwise",
      "itertools-ts": "itertools-ts",
      itertools: "itertools",
      "iter-ops": "iter-ops",
      iterare: "iterare",
      iteragain: "iteragain",
      lazy: "lazy.js",
      "fluent-iterable": "fluent-iterable",
      "p-map": "p-map",
      readable: "Readable.map",
      native: "native helpers",
    },
  },
  inner: {
    title: "Inner loops",
    unit: "ns a call",
    rounds: { warmUp: 4, timed: 9 },
    yardsticks: [],
    libraries: {
      plain: "plain code",
      iterwise: "iterwise",
      iteragain: "iteragain",
      itertools: "itertools",
    },
  },
  concurrent: {
    title: "Concurrent work",
    rounds: { warmUp: 5, timed: 9 },
    yardsticks: ["one at a time"],
    libraries: {
      serial: "one at a time",
      iterwise: "iterwise",
      "p-map": "p-map",
      "p-queue": "p-queue",
      readable: "Node streams",
      "streaming-iterables": "streaming-iterables",
      "it-merge": "it-merge",
      "it-pushable": "it-pushable",
    },
  },
  chores: {
    title: "Keys by value, and lines",
    rounds: { warmUp: 2, timed: 5 },
    yardsticks: [],
    libraries: { plain: "plain Node", iterwise: "iterwise" },
  },
};
