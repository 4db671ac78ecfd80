import {
  chunks,
  combinations,
  concat,
  enumerate,
  iter,
  pairwise,
  permutations,
  product,
  range,
  takeWhile,
  zip,
} from "iteragain";
import { pipelinesFor, sumByReduce } from "../chainedApi.js";
import * as $ from "../inputs.js";

export default {
  ...pipelinesFor(iter, { sum: sumByReduce, takeArray: (chain, count) => chain.take(count) }),
  flatMap: () => sumByReduce(iter($.numbers).flatMap($.withNeighbours)),
  distinct: () => iter($.numbers).unique().toArray(),
  range: () => range($.SIZE),
  chain: () => concat($.numbers, $.others),
  takeWhile: () => takeWhile($.numbers, $.isNatural),
  zip: () => zip($.numbers, $.others),
  enumerate: () => enumerate($.numbers),
  chunkwise: () => chunks($.numbers, $.CHUNK),
  pairwise: () => pairwise($.numbers),
  combinations: () => combinations($.pool, $.CHOOSE),
  permutations: () => permutations($.smallPool),
  product: () => product([$.axis, $.axis, $.axis]),
};
