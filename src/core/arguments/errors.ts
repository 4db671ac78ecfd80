/**
 * Thrown when an operation is called with an argument it cannot work with.
 *
 * @example
 * ```ts
 * single.chunkwise([1, 2, 3], 0); // throws InvalidArgumentError
 * ```
 */
export class InvalidArgumentError extends Error {
  override name = "InvalidArgumentError";
}

/**
 * Thrown when a source has more or fewer items than the operation needs.
 *
 * @example
 * ```ts
 * reduce.toFirst([]); // throws LengthError
 * ```
 */
export class LengthError extends Error {
  override name = "LengthError";
}

/**
 * Thrown by `flow.timeout` when a read, or the whole run, takes too long.
 *
 * @example
 * ```ts
 * const silent = flow.channel<string>({ capacity: 1 });
 * await flow.timeout(silent, { idleMs: 1 }).next(); // throws TimeoutError
 * ```
 */
export class TimeoutError extends Error {
  override name = "TimeoutError";
}

/** Drops an error that nobody is left to hear, or that an earlier error outranks. */
export function ignoreError(): void {}

/** Boxed, since anything can be thrown, `undefined` too. */
export interface Failure {
  readonly error: unknown;
}
