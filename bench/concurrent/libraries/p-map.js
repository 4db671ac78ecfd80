import pMap, { pMapIterable } from "p-map";
import * as $ from "../inputs.js";
import { abortable, withAndWithoutSignal } from "../signals.js";

const concurrency = $.CONCURRENCY;
const mapped = (signal) => abortable(pMapIterable($.produce(), $.work, { concurrency }), signal);

export default withAndWithoutSignal({
  ordered: mapped,
  unordered: mapped,
  short: (signal) => $.overShortLists((list) => pMap(list, $.work, { concurrency, signal })),
  forEach: (signal) => $.sumOfCalls((call) => pMap($.produce(), call, { concurrency, signal })),
  // A level at a time, since it cannot be given more items while it runs.
  async crawl(signal) {
    let count = 0;
    for (let level = [0]; level.length > 0;) {
      count += level.length;
      level = (await pMap(level, $.linksOf, { concurrency, signal })).flat();
    }
    return count;
  },
});
