export const PAIRS = 500_000;
export const LINES = 1_000_000;

const counts = (table) => [...table.values()];

export const workloads = {
  fewPairs: { title: "count pairs, 2,500 distinct", items: PAIRS, plain: counts },
  manyPairs: { title: "count pairs, all distinct", items: PAIRS, plain: counts },
  wordPairs: { title: "count pairs of words, 2,500 distinct", items: PAIRS, plain: counts },
  lines: { title: "lines of a 50 MB log", items: LINES },
};
