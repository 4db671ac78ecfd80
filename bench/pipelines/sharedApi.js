import * as $ from "./inputs.js";

/** The workloads that iterwise and itertools-ts spell alike. */
export function workloadsFor({ AsyncStream, combinatorics, multi, single, Stream }) {
  const mapFilterSum = (data) => Stream.of(data).map($.triple).filter($.isEven).toSum();
  const fiveSteps = (data) =>
    AsyncStream.of(data)
      .map($.triple)
      .filter($.isEven)
      .map($.increment)
      .filter($.isNotFifth)
      .map($.halve);

  return {
    numbers: () => mapFilterSum($.numbers),
    records: () => Stream.of($.orders).map($.toLine).filter($.isLarge).map($.totalOf).toSum(),
    sixSteps: () =>
      Stream.of($.numbers)
        .map($.triple)
        .filter($.isEven)
        .map($.increment)
        .filter($.isNotFifth)
        .map($.halve)
        .limit($.LIMIT)
        .toArray(),
    generator: () => mapFilterSum($.generateNumbers()),
    short: () => $.overShortLists(mapFilterSum),
    flatMap: () => Stream.of($.numbers).flatMap($.withNeighbours).toSum(),
    distinct: () => Stream.of($.numbers).distinct().toArray(),
    chain: () => multi.chain($.numbers, $.others),
    takeWhile: () => single.takeWhile($.numbers, $.isNatural),
    zip: () => multi.zip($.numbers, $.others),
    enumerate: () => single.enumerate($.numbers),
    chunkwise: () => single.chunkwise($.numbers, $.CHUNK),
    pairwise: () => single.pairwise($.numbers),
    combinations: () => combinatorics.combinations($.pool, $.CHOOSE),
    permutations: () => combinatorics.permutations($.smallPool, $.smallPool.length),
    product: () => combinatorics.cartesianProduct($.axis, $.axis, $.axis),
    asyncChain: () => fiveSteps($.produceNumbers()).toSum(),
    forAwait: () => fiveSteps($.produceNumbers()),
    asyncPredicate: () => AsyncStream.of($.produceNumbers()).filter($.isEvenLater).toSum(),
    arrayAsync: () => fiveSteps($.fewNumbers).toSum(),
  };
}
