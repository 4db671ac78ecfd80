import { isObject } from "../guards.js";

/** What has been done about a run that could not start. */
interface FailedStart {
  /** The sources and streams that have been closed, and must not be again. */
  closed: unknown[];
  /** Settles once they all are, if that takes time. */
  closing?: Promise<unknown>;
}

const failedStarts = /* @__PURE__ */ new WeakMap<object, FailedStart>();

/** Kept by the error, which is all that passes from the step that failed to the steps after it. */
export function failedStartOf(error: unknown): FailedStart {
  const failedStart = failedStarts.get(error as object) ?? { closed: [] };
  if (isObject(error)) failedStarts.set(error, failedStart);
  return failedStart;
}

export function noteClosed(error: unknown, sources: unknown[], closing?: Promise<unknown>): void {
  const failedStart = failedStartOf(error);
  failedStart.closed = failedStart.closed.concat(sources);
  if (closing) failedStart.closing = Promise.all([failedStart.closing, closing]);
}
