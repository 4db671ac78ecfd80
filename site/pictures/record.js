// Runs the operation of a picture, and records what happens.
import { install } from "@sinonjs/fake-timers";

/** The items that come out, and last the error if there is one. */
export function recordItems({ run }) {
  const items = [];
  try {
    for (const item of run()) items.push(item);
  } catch (error) {
    items.push(error);
  }
  return items;
}

/** `{ value, at }` for what comes out, and `{ value, at, end }` for each call of `work`. */
export async function recordTimes({ inputs, durations, pause, run }) {
  const clock = install({ toNotFake: ["nextTick", "queueMicrotask"] });
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const output = [];
  const calls = [];

  async function* sourceOf(times) {
    for (const [item, at] of Object.entries(times)) {
      if (at > clock.now) await sleep(at - clock.now);
      yield item;
    }
  }

  async function work(value) {
    const call = { value, at: clock.now };
    calls.push(call);
    await sleep(durations[value]);
    call.end = clock.now;
    return value;
  }

  function abortAfter(ms) {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), ms);
    return controller.signal;
  }

  async function read() {
    const sources = Object.entries(inputs).map(([name, times]) => [name, sourceOf(times)]);
    const items = run({ ...Object.fromEntries(sources), work, abortAfter });
    try {
      for await (const value of items) {
        output.push({ value, at: clock.now });
        if (pause) await sleep(pause);
      }
    } catch (error) {
      output.push({ value: error, at: clock.now });
    }
  }

  try {
    await Promise.all([read(), clock.runAllAsync()]);
  } finally {
    clock.uninstall();
  }
  return { output, calls };
}
