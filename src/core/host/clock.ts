/** How far fake timers have run ahead of a clock that was not faked with them. */
let skew = 0;
let lastSkip = -Infinity;

/** Real timers count whole milliseconds, and so fire up to about this much early. */
const ROUNDING_MS = 2;

export function now(): number {
  return performance.now() + skew;
}

/** Says whether a timer that was due at `time` and has fired is fake, and if so catches up. */
export function skipIfFake(time: number): boolean {
  const early = time - now();
  // Deadlines that were set in one moment of fake time lie a little apart.
  if (early <= ROUNDING_MS && Math.abs(time - lastSkip) > ROUNDING_MS) return false;
  skew += Math.max(0, early);
  lastSkip = time;
  return true;
}

/**
 * Calls back once the event loop has gone round, and so has run what timers and I/O were due. It
 * goes on turning until `time`, unless the clock stands still. No fake timer can hold this up.
 */
export function afterRealTurns(callback: () => void, time = -Infinity): void {
  const before = now();
  // The first turn may come in the very round in which I/O has yet to be delivered.
  nextTurn(() =>
    nextTurn(() => (now() < time && now() > before ? afterRealTurns(callback, time) : callback())),
  );
}

function nextTurn(callback: () => void): void {
  if (typeof MessageChannel !== "function") return void setTimeout(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}
