import type { StepDetails } from "../../core/engine/recipe.js";
import type { SettledIterable } from "../../core/types.js";
import type { AsyncStream } from "../asyncStream.js";

export type AsyncOperation<T, R> = (items: SettledIterable<T>) => AsyncGenerator<R, void>;

/** What each group of methods may use of the `AsyncStream` that it is joined to. */
export abstract class AsyncStreamBase<T> implements AsyncIterable<T> {
  /** What a method hands to its function: the source itself after `of`, else the stream. */
  protected abstract readonly items: SettledIterable<T>;

  /** Start a run. */
  abstract [Symbol.asyncIterator](): AsyncGenerator<T, void>;

  /** A new stream that calls one of the library's operations on this one, anew for each run. */
  protected abstract via<R>(operation: AsyncOperation<T, R>, details?: StepDetails): AsyncStream<R>;

  /** A new stream of one source after another, which may be built on any number of times. */
  protected abstract chained<R>(before: unknown[], after: unknown[]): AsyncStream<R>;
}
