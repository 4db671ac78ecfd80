import { pushable } from "it-pushable";
import * as $ from "../inputs.js";
import { withAndWithoutSignal } from "../signals.js";

async function pushAll(channel) {
  for (let n = 0; n < $.SIZE; n++) {
    channel.push(n);
    if (channel.readableLength >= $.CAPACITY) await channel.onEmpty();
  }
  channel.end();
}

export default withAndWithoutSignal({
  channel(signal) {
    const channel = pushable({ objectMode: true });
    signal?.addEventListener("abort", () => channel.end(signal.reason));
    void pushAll(channel);
    return channel;
  },
});
