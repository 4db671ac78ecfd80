import * as d3 from "d3-array";
import * as $ from "../inputs.js";

export default {
  allMatch: () => d3.every($.orders, $.isValid),
  maxBy: () => d3.greatest($.orders, $.priceOf),
  min: () => d3.min($.numbers),
  average: () => d3.mean($.numbers),
  sumTyped: () => d3.sum($.floats),
  sumBy: () => d3.sum($.orders, $.quantityOf),
  fold: () => d3.reduce($.orders, $.addQuantity, 0),
  median: () => d3.median($.numbers),
  top() {
    const byPrice = (a, b) => b.price - a.price;
    return d3
      .quickselect([...$.orders], $.TOP, 0, $.SIZE - 1, byPrice)
      .slice(0, $.TOP)
      .sort(byPrice);
  },
  map: () => d3.map($.orders, $.quantityOf),
  filter: () => d3.filter($.orders, $.isLarge),
  flatten: () => d3.merge($.nested),
  chain: () => d3.merge([$.leftIds, $.rightIds]),
  zip: () => d3.zip($.numbers, $.others, $.thirds),
  range: () => d3.range($.SIZE),
  sort: () => d3.sort($.numbers),
  sortBy: () => d3.sort($.orders, $.priceOf),
  sortByText: () => d3.sort($.orders, $.customerOf),
  index: () => d3.rollup($.orders, (group) => group.at(-1), $.customerOf),
  groups: () => d3.group($.orders, $.regionOf),
  frequencies: () => d3.rollup($.orders, (group) => group.length, $.regionOf),
  sumPerGroup: () => d3.rollup($.orders, (group) => d3.sum(group, $.quantityOf), $.regionOf),
  union: () => d3.union($.leftIds, $.rightIds),
  intersection: () => d3.intersection($.leftIds, $.rightIds),
  difference: () => [...d3.difference($.leftIds, $.rightIds)],
  setSource: () => d3.max($.idSet),
};
