import * as iterwise from "../../iterwise.js";
import { rankOf } from "../inputs.js";
import { workloadsFor } from "../jobs.js";

const { collect, combinatorics, infinite, math, multi, random, reduce, set, single } = iterwise;
const { summary, transform, ValueSet } = iterwise;
const sumOfRanks = collect.sum(rankOf);

export default workloadsFor({
  ...combinatorics,
  ...infinite,
  ...math,
  ...multi,
  ...single,
  zip3: multi.zip,
  product: combinatorics.cartesianProduct,
  distinct: set.distinct,
  maxBy: reduce.toMax,
  sum: reduce.toSum,
  frequencies: reduce.toFrequencies,
  all: summary.allMatch,
  isSorted: summary.isSorted,
  partition: transform.partition,
  sumBy: (hand) => collect.run(hand, sumOfRanks),
  shuffle: random.shuffle,
  cells: () => new ValueSet(),
});
