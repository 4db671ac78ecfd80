import PQueue from "p-queue";
import * as $ from "../inputs.js";
import { withAndWithoutSignal } from "../signals.js";

/** One listener clears the queue, which is much cheaper than a signal for each task. */
async function withQueue(signal, run) {
  const queue = new PQueue({ concurrency: $.CONCURRENCY });
  const clear = () => queue.clear();
  signal?.addEventListener("abort", clear);
  const result = await run(queue);
  signal?.removeEventListener("abort", clear);
  return result;
}

export default withAndWithoutSignal({
  short: (signal) =>
    $.overShortLists((list) =>
      withQueue(signal, (queue) => queue.addAll(list.map((n) => () => $.work(n)))),
    ),
  forEach: (signal) =>
    $.sumOfCalls((call) =>
      withQueue(signal, async (queue) => {
        for await (const n of $.produce()) {
          if (queue.size >= $.CONCURRENCY) await queue.onEmpty();
          void queue.add(() => call(n));
        }
        await queue.onIdle();
      }),
    ),
  crawl: (signal) =>
    withQueue(signal, async (queue) => {
      let count = 0;
      const add = (page) =>
        queue.add(async () => {
          count++;
          for (const link of await $.linksOf(page)) void add(link);
        });
      void add(0);
      await queue.onIdle();
      return count;
    }),
});
