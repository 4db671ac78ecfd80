// The ways to stop a run early, and the steps that may stand in it.
const LIMIT_MS = 1000;

/** Each gets a stream, and `guarded`, which adds the steps under test. */
export const STOPS = {
  limit: (stream, guarded) => guarded(stream.limit(1)).toArray(),
  "a limit past what is ready": (stream, guarded) => guarded(stream.limit(2)).toArray(),
  takeWhile: (stream, guarded) => guarded(stream.takeWhile(() => false)).toArray(),
  "a shorter zip": (stream, guarded, { AsyncStream }) =>
    guarded(AsyncStream.of([1]).zipWith(stream)).toArray(),
  toFirst: (stream, guarded) => guarded(stream).toFirst(),
  async break(stream, guarded) {
    for await (const item of guarded(stream)) return item;
  },
  "an error": (stream, guarded) =>
    guarded(stream.map(() => Promise.reject(new RangeError()))).toArray(),
  "return before a read": (stream, guarded) => guarded(stream)[Symbol.asyncIterator]().return(),
  "a chain that stops short": (stream, guarded, { AsyncStream }) =>
    AsyncStream.of(["cached"]).chainWith(guarded(stream)).toFirst(),
};

export const LIMITS = {
  "no limit": (stream) => stream,
  idleMs: (stream) => stream.timeout({ idleMs: LIMIT_MS }),
  totalMs: (stream) => stream.timeout({ totalMs: LIMIT_MS }),
  abortable(stream) {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), LIMIT_MS);
    return stream.abortable(controller.signal);
  },
};

/** Where `finalize` stands beside the limit. */
export const FINALIZERS = {
  "no finalize": (stream, limit) => limit(stream),
  "finalize first": (stream, limit, callback) => limit(stream.finalize(callback)),
  "finalize last": (stream, limit, callback) => limit(stream).finalize(callback),
};
