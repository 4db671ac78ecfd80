import * as kit from "es-toolkit";
import * as $ from "../inputs.js";

const same = (n) => n;

export default {
  maxBy: () => kit.maxBy($.orders, $.priceOf),
  min: () => kit.minBy($.numbers, same),
  average: () => kit.mean($.numbers),
  sumTyped: () => kit.sum($.floats),
  sumBy: () => kit.sumBy($.orders, $.quantityOf),
  median: () => kit.median($.numbers),
  top: () => kit.take(kit.orderBy($.orders, [$.priceOf], ["desc"]), $.TOP),
  takeWhile: () => kit.takeWhile($.orders, $.isEarly),
  partition: () => kit.partition($.orders, $.isLarge),
  flatten: () => kit.flatten($.nested),
  zip: () => kit.zip($.numbers, $.others, $.thirds),
  chunk: () => kit.chunk($.numbers, $.CHUNK),
  windows: () => kit.windowed($.numbers, $.WINDOW),
  range: () => kit.range($.SIZE),
  sortBy: () => kit.sortBy($.orders, [$.priceOf]),
  sortByText: () => kit.sortBy($.orders, [$.customerOf]),
  index: () => kit.keyBy($.orders, $.customerOf),
  groups: () => kit.groupBy($.orders, $.regionOf),
  frequencies: () => kit.countBy($.orders, $.regionOf),
  sumPerGroup: () =>
    kit.mapValues(kit.groupBy($.orders, $.regionOf), (group) => kit.sumBy(group, $.quantityOf)),
  distinctBy: () => kit.uniqBy($.orders, $.customerOf),
  union: () => kit.union($.leftIds, $.rightIds),
  intersection: () => kit.intersection($.leftIds, $.rightIds),
  difference: () => kit.difference($.leftIds, $.rightIds),
  setSource: () => kit.maxBy([...$.idSet], same),
};
