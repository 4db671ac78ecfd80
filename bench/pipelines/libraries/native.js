import { pipelinesFor, sumByReduce, takeThenToArray } from "../chainedApi.js";
import * as $ from "../inputs.js";

const wrap = (data) => data[Symbol.iterator]();

const withHelpers = {
  ...pipelinesFor(wrap, { sum: sumByReduce, takeArray: takeThenToArray }),
  flatMap: () => sumByReduce(wrap($.numbers).flatMap($.withNeighbours)),
  enumerate: () => wrap($.numbers).map((n, index) => [index, n]),
};

export default wrap([]).map ? withHelpers : {};
