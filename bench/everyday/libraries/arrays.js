// The array methods, with Set and Map. They do every job, and are the source of the right answers.
import * as $ from "../inputs.js";

const { numbers, orders, leftIds, rightIds } = $;

const byText = (a, b) => (a.customer < b.customer ? -1 : a.customer > b.customer ? 1 : 0);

function keptBy(keeps) {
  const right = new Set(rightIds);
  return leftIds.filter((id) => right.has(id) === keeps);
}

export default {
  allMatch: () => orders.every($.isValid),
  find: () => orders.find($.isLast),
  maxBy: () => orders.reduce((best, order) => ($.priceOf(order) > $.priceOf(best) ? order : best)),
  min: () => numbers.reduce((least, n) => Math.min(least, n)),
  average: () => numbers.reduce($.add, 0) / numbers.length,
  sumTyped: () => $.floats.reduce($.add, 0),
  sumBy: () => orders.reduce((sum, order) => sum + $.quantityOf(order), 0),
  fold: () => orders.reduce($.addQuantity, 0),
  median() {
    const sorted = numbers.toSorted($.ascending);
    return (sorted[$.SIZE / 2 - 1] + sorted[$.SIZE / 2]) / 2;
  },
  top: () => orders.toSorted((a, b) => $.priceOf(b) - $.priceOf(a)).slice(0, $.TOP),
  map: () => orders.map($.quantityOf),
  filter: () => orders.filter($.isLarge),
  takeWhile: () =>
    orders.slice(
      0,
      orders.findIndex((order) => !$.isEarly(order)),
    ),
  partition: () => [orders.filter($.isLarge), orders.filter((order) => !$.isLarge(order))],
  flatten: () => $.nested.flat(),
  chain: () => leftIds.concat(rightIds),
  zip: () => numbers.map((n, index) => [n, $.others[index], $.thirds[index]]),
  chunk: () =>
    Array.from({ length: $.SIZE / $.CHUNK }, (_, at) =>
      numbers.slice(at * $.CHUNK, (at + 1) * $.CHUNK),
    ),
  windows: () => numbers.slice($.WINDOW - 1).map((_, at) => numbers.slice(at, at + $.WINDOW)),
  range: () => Array.from({ length: $.SIZE }, (_, index) => index),
  sort: () => numbers.toSorted($.ascending),
  sortBy: () => orders.toSorted((a, b) => $.priceOf(a) - $.priceOf(b)),
  sortByText: () => orders.toSorted(byText),
  index: () => new Map(orders.map((order) => [$.customerOf(order), order])),
  groups: () =>
    orders.reduce((groups, order) => ((groups[$.regionOf(order)] ??= []).push(order), groups), {}),
  frequencies: () =>
    orders
      .map($.regionOf)
      .reduce((counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1), new Map()),
  sumPerGroup: () =>
    orders.reduce((sums, order) => {
      const key = $.regionOf(order);
      return sums.set(key, (sums.get(key) ?? 0) + $.quantityOf(order));
    }, new Map()),
  distinctBy() {
    const seen = new Set();
    return orders.filter((order) => seen.size < seen.add($.customerOf(order)).size);
  },
  union: () => [...new Set(leftIds.concat(rightIds))],
  intersection: () => keptBy(true),
  difference: () => keptBy(false),
  setSource: () => [...$.idSet].reduce((greatest, n) => Math.max(greatest, n)),
};
