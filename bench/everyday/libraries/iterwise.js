import { collect, math, multi, reduce, set, single, summary, transform } from "../../iterwise.js";
import * as $ from "../inputs.js";

const { toArray } = transform;

export default {
  allMatch: () => summary.allMatch($.orders, $.isValid),
  find: () => reduce.find($.orders, $.isLast),
  maxBy: () => reduce.toMax($.orders, $.priceOf),
  min: () => reduce.toMin($.numbers),
  average: () => reduce.toAverage($.numbers),
  sumTyped: () => reduce.toSum($.floats),
  sumBy: () => reduce.toSumBy($.orders, $.quantityOf),
  fold: () => reduce.toValue($.orders, $.addQuantity, 0),
  median: () => reduce.toMedian($.numbers),
  top: () => reduce.toLargest($.orders, $.TOP, $.priceOf),
  map: () => toArray(single.map($.orders, $.quantityOf)),
  filter: () => toArray(single.filter($.orders, $.isLarge)),
  takeWhile: () => toArray(single.takeWhile($.orders, $.isEarly)),
  partition: () => transform.partition($.orders, $.isLarge),
  flatten: () => toArray(single.flatten($.nested, 1)),
  chain: () => toArray(multi.chain($.leftIds, $.rightIds)),
  zip: () => toArray(multi.zip($.numbers, $.others, $.thirds)),
  chunk: () => toArray(single.chunkwise($.numbers, $.CHUNK)),
  windows: () => toArray(single.windows($.numbers, $.WINDOW)),
  range: () => toArray(math.range($.SIZE)),
  sort: () => toArray(single.sort($.numbers)),
  sortBy: () => toArray(single.sortBy($.orders, $.priceOf)),
  sortByText: () => toArray(single.sortBy($.orders, $.customerOf)),
  index: () => transform.toIndex($.orders, $.customerOf),
  groups: () => transform.toGroups($.orders, $.regionOf),
  frequencies: () => reduce.toFrequencies($.orders, $.regionOf),
  sumPerGroup: () => collect.run($.orders, collect.groupBy($.regionOf, collect.sum($.quantityOf))),
  distinctBy: () => toArray(set.distinct($.orders, $.customerOf)),
  union: () => toArray(set.union($.leftIds, $.rightIds)),
  intersection: () => toArray(set.intersection($.leftIds, $.rightIds)),
  difference: () => toArray(set.difference($.leftIds, $.rightIds)),
  setSource: () => reduce.toMax($.idSet),
};
