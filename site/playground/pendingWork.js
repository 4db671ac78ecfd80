// Keeps count of the timers and requests of the code in the worker, to tell when a run has ended.
const { setTimeout, setInterval, clearTimeout, fetch } = self;
const pending = new Set();

self.setTimeout = (callback, ...rest) => {
  const id = setTimeout(
    (...args) => {
      pending.delete(id);
      callback(...args);
    },
    ...rest,
  );
  pending.add(id);
  return id;
};

self.setInterval = (...args) => {
  const id = setInterval(...args);
  pending.add(id);
  return id;
};

self.clearTimeout = self.clearInterval = (id) => {
  pending.delete(id);
  clearTimeout(id);
};

self.fetch = (...args) => {
  const response = fetch(...args).finally(() => pending.delete(response));
  pending.add(response);
  return response;
};

export const hasPendingWork = () => pending.size > 0;

/** A wait that does not count as work. */
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Resolves when no work is left. Calls `onWait` if there is some. */
export async function untilIdle(onWait) {
  await pause(0);
  if (hasPendingWork()) onWait();
  while (hasPendingWork()) await pause(20);
  // The browser reports an unhandled rejection in a task of its own.
  await pause(0);
}
