import {
  chunks,
  combinations,
  enumerate,
  iter,
  pairwise,
  permutations,
  product,
  zip,
} from "iteragain";
import { pipelinesFor, sumByReduce } from "../chainedApi.js";
import * as $ from "../inputs.js";

export default {
  ...pipelinesFor(iter, { sum: sumByReduce, takeArray: (chain, count) => chain.take(count) }),
  flatMap: () => sumByReduce(iter($.numbers).flatMap($.withNeighbours)),
  distinct: () => iter($.numbers).unique().toArray(),
  zip: () => zip($.numbers, $.others),
  enumerate: () => enumerate($.numbers),
  chunkwise: () => chunks($.numbers, $.CHUNK),
  pairwise: () => pairwise($.numbers),
  combinations: () => combinations($.pool, $.CHOOSE),
  permutations: () => permutations($.smallPool),
  product: () => product([$.axis, $.axis, $.axis]),
};
