import { pipelinesFor, sumByReduce } from "../chainedApi.js";
import * as $ from "../inputs.js";

const wrap = (data) => (Array.isArray(data) ? data : [...data]);

export default {
  ...pipelinesFor(wrap, { sum: sumByReduce, takeArray: (array, count) => array.slice(0, count) }),
  flatMap: () => sumByReduce($.numbers.flatMap($.withNeighbours)),
  distinct: () => [...new Set($.numbers)],
  zip: () => $.numbers.map((n, index) => [n, $.others[index]]),
  enumerate: () => $.numbers.entries(),
  pairwise: () => $.numbers.slice(1).map((n, index) => [$.numbers[index], n]),
};
