import type { SettledIterable } from "../../core/types.js";
import type { AsyncStream } from "../asyncStream.js";

/** What each group of methods may use of the `AsyncStream` that it is joined to. */
export abstract class AsyncStreamBase<T> implements AsyncIterable<T> {
  /** What a method hands to its function: the source itself after `of`, else the stream. */
  protected abstract readonly items: SettledIterable<T>;

  /** Start a run. */
  abstract [Symbol.asyncIterator](): AsyncGenerator<T, void>;

  /**
   * A new stream that calls one of the library's operations on this one, anew for each run.
   * `sources` are the further ones that it will read, which must be safe from now on.
   */
  protected abstract via<R>(
    operation: (items: SettledIterable<T>) => AsyncGenerator<R, void>,
    sources?: readonly unknown[],
  ): AsyncStream<R>;

  /** A new stream of one source after another, which may be built on any number of times. */
  protected abstract chained<R>(sources: unknown[]): AsyncStream<R>;
}
