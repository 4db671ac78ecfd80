/** How far `mock.timers` of `node:test`, which leave `performance.now()` real, have run ahead of it. */
let skew = 0;
let lastSkip = -Infinity;

/** Real timers count whole milliseconds, and so fire up to about this much early. */
const ROUNDING_MS = 2;

/** The host's time in milliseconds, by its steady clock if it has one. */
export function hostTime(): number {
  try {
    return performance.now();
  } catch {
    return Date.now();
  }
}

export function now(): number {
  return hostTime() + skew;
}

/** If the host cannot clear it, the timer still fires, so its callback must be harmless by then. */
export function clearTimer(handle: ReturnType<typeof setTimeout> | undefined): void {
  try {
    clearTimeout(handle);
  } catch {
    // An error here would keep a source from being closed.
  }
}

/** A timer that was due at `time` has fired. If that is too early for a real one, moves `now()` up to it. */
export function skipIfFake(time: number): boolean {
  const early = time - now();
  // Timers set at the same fake time differ by the real time between them, so they count as fake too.
  if (early <= ROUNDING_MS && Math.abs(time - lastSkip) > ROUNDING_MS) return false;
  skew += Math.max(0, early);
  lastSkip = time;
  return true;
}

/**
 * Calls back once the event loop has gone round, and so has run what timers and I/O were due. It
 * goes on turning until `time`, unless the clock stands still. No fake timer can hold this up.
 */
export function afterEventLoop(callback: () => void, time = -Infinity): void {
  const before = now();
  // The first turn may come in the very round in which I/O has yet to be delivered.
  nextTurn(() =>
    nextTurn(() => (now() < time && now() > before ? afterEventLoop(callback, time) : callback())),
  );
}

function nextTurn(callback: () => void): void {
  try {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(0);
  } catch {
    // Some hosts have no channels, or a stub that throws.
    setTimeout(callback);
  }
}
