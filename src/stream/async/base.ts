import type { StepDetails } from "../../core/engine/recipe.js";
import type { SettledIterable } from "../../core/types.js";
import type { AsyncStream } from "../asyncStream.js";

export type AsyncOperation<T, R> = (items: SettledIterable<T>) => AsyncGenerator<R, void>;

/** An operation on a stream's items and its further inputs, which it gets as one list. */
export type AsyncOperationWith<T, Inputs extends readonly unknown[], R> = (
  sources: [SettledIterable<T>, ...Inputs],
) => R;

/** What each group of methods may use of the `AsyncStream` that it is joined to. */
export abstract class AsyncStreamBase<T> implements AsyncIterable<T> {
  /** Start a run. */
  abstract [Symbol.asyncIterator](): AsyncGenerator<T, void>;

  /** A new stream that calls one of the library's operations on this one, anew for each run. */
  protected abstract via<R>(operation: AsyncOperation<T, R>, details?: StepDetails): AsyncStream<R>;

  /** `via` for a step with further inputs, which have to be closed even if it never runs. */
  protected abstract viaWith<const Inputs extends readonly unknown[], R>(
    inputs: Inputs,
    operation: AsyncOperationWith<T, Inputs, AsyncGenerator<R, void>>,
  ): AsyncStream<R>;

  /** Run the stream into one result. Each `finalize` is called, even if an argument is refused. */
  protected abstract terminal<R>(operation: (items: SettledIterable<T>) => Promise<R>): Promise<R>;

  /** `terminal` for an operation with further inputs. */
  protected abstract terminalWith<const Inputs extends readonly unknown[], R>(
    inputs: Inputs,
    operation: AsyncOperationWith<T, Inputs, Promise<R>>,
  ): Promise<R>;

  /** A new stream of one source after another, which may be built on any number of times. */
  protected abstract chained<R>(before: unknown[], after: unknown[]): AsyncStream<R>;
}
