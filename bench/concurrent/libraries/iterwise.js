import { flow, reduce, transform } from "../../iterwise.js";
import * as $ from "../inputs.js";
import { withAndWithoutSignal } from "../signals.js";

const concurrency = $.CONCURRENCY;
const abortable = (items, signal) => (signal ? flow.abortable(items, signal) : items);
const merge = (count) => (signal) => abortable(flow.merge(...$.sources(count)), signal);

async function sendAll(channel) {
  for (let n = 0; n < $.SIZE; n++) await channel.send(n);
  channel.close();
}

async function visit(page, { add }) {
  for (const link of await $.linksOf(page)) add(link);
}

export default withAndWithoutSignal({
  ordered: (signal) => flow.mapConcurrent($.produce(), $.work, { concurrency, signal }),
  unordered: (signal) =>
    flow.mapConcurrent($.produce(), $.work, { concurrency, signal, ordered: false }),
  short: (signal) =>
    $.overShortLists((list) =>
      transform.toArrayAsync(flow.mapConcurrent(list, $.work, { concurrency, signal })),
    ),
  forEach: (signal) =>
    $.sumOfCalls((call) => flow.forEachConcurrent($.produce(), call, { concurrency, signal })),
  merge2: merge(2),
  merge50: merge(50),
  merge1000: merge(1000),
  buffer: (signal) => abortable(flow.buffer($.produce(), $.CAPACITY), signal),
  channel(signal) {
    const channel = flow.channel({ capacity: $.CAPACITY });
    void sendAll(channel);
    return abortable(channel, signal);
  },
  crawl: (signal) => reduce.toCountAsync(flow.crawl([0], visit, { concurrency, signal })),
});
