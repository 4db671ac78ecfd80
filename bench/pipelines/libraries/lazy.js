import Lazy from "lazy.js";
import { pipelinesFor, takeThenToArray } from "../chainedApi.js";
import * as $ from "../inputs.js";

export default {
  ...pipelinesFor(Lazy, { sum: (chain) => chain.sum(), takeArray: takeThenToArray }),
  // It takes the generator function, not a generator.
  generator: () => Lazy($.generateNumbers).map($.triple).filter($.isEven).sum(),
  flatMap: () => Lazy($.numbers).map($.withNeighbours).flatten().sum(),
  distinct: () => Lazy($.numbers).uniq().toArray(),
  zip: () => Lazy($.numbers).zip($.others),
  chunkwise: () => Lazy($.numbers).chunk($.CHUNK),
  pairwise: () => Lazy($.numbers).consecutive(2),
};
