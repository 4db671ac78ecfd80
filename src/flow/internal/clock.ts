/** How far fake timers have run ahead of a clock that was not faked with them. */
let skew = 0;

export function now(): number {
  return performance.now() + skew;
}

export function skipTo(time: number): void {
  skew += Math.max(0, time - now());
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
