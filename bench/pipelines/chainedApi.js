import * as $ from "./inputs.js";

/** The pipelines, for a library whose `wrap` gives chainable `map` and `filter` methods. */
export function pipelinesFor(wrap, { sum, takeArray }) {
  const mapFilterSum = (data) => sum(wrap(data).map($.triple).filter($.isEven));
  return {
    numbers: () => mapFilterSum($.numbers),
    records: () => sum(wrap($.orders).map($.toLine).filter($.isLarge).map($.totalOf)),
    sixSteps: () => takeArray(fiveSteps(wrap($.numbers)), $.LIMIT),
    generator: () => mapFilterSum($.generateNumbers()),
    short: () => $.overShortLists(mapFilterSum),
  };
}

export const fiveSteps = (chain) =>
  chain.map($.triple).filter($.isEven).map($.increment).filter($.isNotFifth).map($.halve);

export const sumByReduce = (chain) => chain.reduce($.add, 0);
export const takeThenToArray = (chain, count) => chain.take(count).toArray();
