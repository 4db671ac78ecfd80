// For tests under fake timers.

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A source that gives out each of these times at that time, or as soon after as it is asked. */
export async function* at(...times) {
  for (const time of times)
    yield time > performance.now() ? sleep(time - performance.now()).then(() => time) : time;
}

/** Runs the clock, and lists `[time, item or error]`. The consumer is busy after the first items. */
export async function timeline(items, ...busyMs) {
  const events = [];
  const consume = async () => {
    for await (const item of items) {
      events.push([performance.now(), item]);
      if (busyMs.length > 0) await sleep(busyMs.shift());
    }
  };
  const run = consume().catch((error) => events.push([performance.now(), error]));
  await jest.runAllTimersAsync();
  await run;
  return events;
}
