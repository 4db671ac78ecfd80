import {
  chain,
  chunked,
  enumerate,
  flatmap,
  ifilter,
  imap,
  itake,
  izip,
  pairwise,
  permutations,
  range,
  sum,
  takewhile,
  uniqueEverseen,
} from "itertools";
import * as $ from "../inputs.js";

const mapFilter = (data, mapper, predicate) => ifilter(imap(data, mapper), predicate);
const mapFilterSum = (data) => sum(mapFilter(data, $.triple, $.isEven));

export default {
  numbers: () => mapFilterSum($.numbers),
  records: () => sum(imap(mapFilter($.orders, $.toLine, $.isLarge), $.totalOf)),
  sixSteps() {
    const kept = mapFilter(mapFilter($.numbers, $.triple, $.isEven), $.increment, $.isNotFifth);
    return [...itake($.LIMIT, imap(kept, $.halve))];
  },
  generator: () => mapFilterSum($.generateNumbers()),
  short: () => $.overShortLists(mapFilterSum),
  flatMap: () => sum(flatmap($.numbers, $.withNeighbours)),
  distinct: () => [...uniqueEverseen($.numbers)],
  range: () => range($.SIZE),
  chain: () => chain($.numbers, $.others),
  takeWhile: () => takewhile($.numbers, $.isNatural),
  zip: () => izip($.numbers, $.others),
  enumerate: () => enumerate($.numbers),
  chunkwise: () => chunked($.numbers, $.CHUNK),
  pairwise: () => pairwise($.numbers),
  permutations: () => permutations($.smallPool),
};
