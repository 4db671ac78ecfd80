import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import * as $ from "../inputs.js";
import { withAndWithoutSignal } from "../signals.js";

const concurrency = $.CONCURRENCY;
const highWaterMark = $.CAPACITY;
const mapped = (data, signal) => Readable.from(data).map($.work, { concurrency, signal });

async function writeAll(stream) {
  for (let n = 0; n < $.SIZE; n++) if (!stream.write(n)) await once(stream, "drain");
  stream.end();
}

export default withAndWithoutSignal({
  ordered: (signal) => mapped($.produce(), signal),
  unordered: (signal) => mapped($.produce(), signal),
  short: (signal) => $.overShortLists((list) => mapped(list, signal).toArray()),
  forEach: (signal) =>
    $.sumOfCalls((call) => Readable.from($.produce()).forEach(call, { concurrency, signal })),
  buffer: (signal) => Readable.from($.produce(), { highWaterMark, signal }),
  channel(signal) {
    const stream = new PassThrough({ objectMode: true, highWaterMark, signal });
    void writeAll(stream);
    return stream;
  },
});
