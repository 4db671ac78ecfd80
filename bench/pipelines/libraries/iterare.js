import { iterate, zip } from "iterare";
import { pipelinesFor, sumByReduce, takeThenToArray } from "../chainedApi.js";
import * as $ from "../inputs.js";

export default {
  ...pipelinesFor(iterate, { sum: sumByReduce, takeArray: takeThenToArray }),
  flatMap: () => sumByReduce(iterate($.numbers).map($.withNeighbours).flatten()),
  zip: () => zip($.numbers, $.others),
};
