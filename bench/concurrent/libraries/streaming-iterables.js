import {
  buffer,
  collect,
  consume,
  parallelMap,
  parallelMerge,
  transform,
} from "streaming-iterables";
import * as $ from "../inputs.js";
import { abortable, withAndWithoutSignal } from "../signals.js";

const merge = (count) => (signal) => abortable(parallelMerge(...$.sources(count)), signal);

export default withAndWithoutSignal({
  ordered: (signal) => abortable(parallelMap($.CONCURRENCY, $.work, $.produce()), signal),
  unordered: (signal) => abortable(transform($.CONCURRENCY, $.work, $.produce()), signal),
  short: (signal) =>
    $.overShortLists((list) =>
      collect(abortable(parallelMap($.CONCURRENCY, $.work, list), signal)),
    ),
  forEach: (signal) =>
    $.sumOfCalls((call) => consume(abortable(transform($.CONCURRENCY, call, $.produce()), signal))),
  merge2: merge(2),
  merge50: merge(50),
  merge1000: merge(1000),
  buffer: (signal) => abortable(buffer($.CAPACITY, $.produce()), signal),
});
