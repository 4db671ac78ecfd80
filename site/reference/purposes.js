/** What each page holds, in the order of the reference. */
export const PURPOSES = {
  multi: "Several inputs at once: zips, chains, merges and joins.",
  single:
    "One input, lazily: mapping, selecting, chunking, sorting, lines, trees and error handling.",
  infinite: "Sources that need not end: counts, cycles, repeats and unfolds.",
  math: "Ranges and running arithmetic.",
  reduce: "One value from a source: folds, searches, statistics, text and top-k.",
  set: "Distinct items and multiset operations.",
  combinatorics: "Products, permutations, combinations and partitions, with jumps by rank.",
  summary: "Yes-or-no questions about sources.",
  transform: "Into arrays, sets, maps and objects; branching, caching and look-ahead.",
  random: "Random values, shuffles and samples, repeatable from a seed.",
  collect: "Reusable folds that give several results, or results by group, in one pass.",
  flow: "Concurrency, time and cancellation. Async only.",
  pipe: "The functions as steps of a pipeline, of which a bundler keeps only those in use.",
  Stream: "The operations as chained methods.",
  AsyncStream: "The async operations as chained methods, with those of `flow`.",
  root: "`createPipe`, `repeat`, order and equality, `ValueMap` and `ValueSet`, errors and types.",
};
