// Tests replace `setTimeout` and the clocks, but not `Atomics.waitAsync`, so that measures real time here.
import { clearTimer } from "./clock.js";

/** Timers count as frozen when none has fired in `MISSES` spans of `SPAN_MS` in a row. */
const SPAN_MS = 100;
const MISSES = 2;

interface AsyncAtomics {
  waitAsync(cell: Int32Array, index: number, value: number, ms: number): { value: unknown };
}

/**
 * Calls back if timers stand still, as fake ones do. Returns a function that stops watching.
 *
 * @param delayMs The real time before the first probe, which a fake clock's `next()` would fire in place of the test's timer.
 */
export function watchForFrozenTimers(
  callback: () => void,
  delayMs = SPAN_MS,
): (() => void) | undefined {
  let hasFired = true;
  // Without a delay, this timer would stop the others of `node:test` from firing.
  const setProbe = () => setTimeout(() => (hasFired = true), 0);
  let probe = setProbe();
  clearTimer(probe);
  // Node's real timers show themselves by this field, which saves the watch.
  const cell = Object.hasOwn(Object(probe) as object, "_idleTimeout") ? undefined : newCell();
  if (!cell) return undefined;

  const release = keepProcessAlive();
  let isWatching = true;
  const sleep = (ms: number) =>
    (Atomics as unknown as AsyncAtomics).waitAsync(cell, 0, 0, ms).value;
  const watch = async () => {
    await sleep(delayMs);
    for (let misses = 0; isWatching; misses = hasFired ? 0 : misses + 1) {
      if (misses === MISSES) return callback();
      if (hasFired) probe = setProbe();
      hasFired = false;
      await sleep(SPAN_MS);
    }
  };
  void watch();
  return () => {
    isWatching = false;
    if (!hasFired) clearTimer(probe);
    Atomics.notify(cell, 0);
    release?.();
  };
}

function newCell(): Int32Array | undefined {
  try {
    return "waitAsync" in Atomics ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  } catch {
    // A browser may withhold shared memory.
    return undefined;
  }
}

/** Neither a fake timer nor `waitAsync` does that, but a port with a listener does. */
function keepProcessAlive(): (() => void) | undefined {
  try {
    const { port1 } = new MessageChannel();
    port1.onmessage = () => {};
    return () => port1.close();
  } catch {
    return undefined;
  }
}
