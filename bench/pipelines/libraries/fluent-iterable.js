import { fluent, fluentAsync } from "@codibre/fluent-iterable";
import { fiveSteps, pipelinesFor, takeThenToArray } from "../chainedApi.js";
import * as $ from "../inputs.js";

export default {
  ...pipelinesFor(fluent, { sum: (chain) => chain.sum(), takeArray: takeThenToArray }),
  flatMap: () => fluent($.numbers).flatMap($.withNeighbours).sum(),
  distinct: () => fluent($.numbers).distinct().toArray(),
  chunkwise: () =>
    fluent($.numbers)
      .partition($.CHUNK)
      .map((part) => [...part]),
  asyncChain: () => fiveSteps(fluentAsync($.produceNumbers())).sum(),
  forAwait: () => fiveSteps(fluentAsync($.produceNumbers())),
  asyncPredicate: () => fluentAsync($.produceNumbers()).filter($.isEvenLater).sum(),
  arrayAsync: () => fiveSteps(fluentAsync($.fewNumbers)).sum(),
};
