/** Each of a library's jobs twice: without a signal, and with one that never aborts. */
export function withAndWithoutSignal(jobs) {
  return Object.fromEntries(
    Object.entries(jobs).flatMap(([key, job]) => [
      [key, () => job(undefined)],
      [`${key}WithSignal`, () => job(new AbortController().signal)],
    ]),
  );
}

/** For a rival that takes no signal: the least code with which an abort ends a pending read. */
export function abortable(iterable, signal) {
  if (!signal) return iterable;
  const iterator = iterable[Symbol.asyncIterator]();
  let rejectRead;
  signal.addEventListener("abort", () => rejectRead?.(signal.reason));
  const read = (resolve, reject) => {
    signal.throwIfAborted();
    rejectRead = reject;
    iterator.next().then(resolve, reject);
  };
  return { [Symbol.asyncIterator]: () => ({ next: () => new Promise(read) }) };
}
