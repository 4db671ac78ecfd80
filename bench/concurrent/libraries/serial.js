// One item at a time, with no regard for the signal: the source of the right answers.
import * as $ from "../inputs.js";
import { withAndWithoutSignal } from "../signals.js";

async function* mapped() {
  for await (const n of $.produce()) yield await $.work(n);
}

export default withAndWithoutSignal({
  ordered: mapped,
  unordered: mapped,
  short: () =>
    $.overShortLists(async (list) => {
      const results = [];
      for (const n of list) results.push(await $.work(n));
      return results;
    }),
  forEach: () =>
    $.sumOfCalls(async (call) => {
      for await (const n of $.produce()) await call(n);
    }),
  merge2: () => $.produce(),
  merge50: () => $.produce(),
  merge1000: () => $.produce(),
  buffer: () => $.produce(),
  channel: () => $.produce(),
  async crawl() {
    const pages = [0];
    for (const page of pages) pages.push(...(await $.linksOf(page)));
    return pages.length;
  },
});
