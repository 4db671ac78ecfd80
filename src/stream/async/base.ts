import type { SettledIterable } from "../../core/types.js";
import type { Ending } from "../../single/internal/ending.js";
import type { AsyncStream } from "../asyncStream.js";

export type AsyncOperation<T, R> = (items: SettledIterable<T>) => AsyncGenerator<R, void>;

/** What each group of methods may use of the `AsyncStream` that it is joined to. */
export abstract class AsyncStreamBase<T> implements AsyncIterable<T> {
  /** What a method hands to its function: the source itself after `of`, else the stream. */
  protected abstract readonly items: SettledIterable<T>;

  /** Start a run. */
  abstract [Symbol.asyncIterator](): AsyncGenerator<T, void>;

  /** A new stream that calls one of the library's operations on this one, anew for each run. */
  protected abstract via<R>(operation: AsyncOperation<T, R>): AsyncStream<R>;

  /** Like `via`, for an operation that reads `others` as well. They are protected from now on. */
  protected abstract viaMany<R>(
    others: readonly unknown[],
    operation: AsyncOperation<T, R>,
  ): AsyncStream<R>;

  /** Like `via`, for the step whose `callback` is owed even to a run that does not get to it. */
  protected abstract finalized(
    operation: AsyncOperation<T, T>,
    callback: (ending: Ending) => unknown,
  ): AsyncStream<T>;

  /** A new stream of one source after another, which may be built on any number of times. */
  protected abstract chained<R>(before: unknown[], after: unknown[]): AsyncStream<R>;

  /** Calls an operation that has one result. */
  protected abstract run<R>(
    operation: (items: SettledIterable<T>) => Promise<R>,
    others?: unknown[],
  ): Promise<R>;
}
