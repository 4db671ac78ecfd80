import type { StepDetails } from "../../core/engine/recipe.js";
import type { Stream } from "../stream.js";

export type Operation<T, R> = (items: Iterable<T>) => Generator<R, void>;

/** An operation on a stream's items and its further inputs, which it gets as one list. */
export type OperationWith<T, Inputs extends readonly unknown[], R> = (
  sources: [Iterable<T>, ...Inputs],
) => R;

/** What each group of methods may use of the `Stream` that it is joined to. */
export abstract class StreamBase<T> implements Iterable<T> {
  /** Start a run. */
  abstract [Symbol.iterator](): Generator<T, void>;

  /** A new stream that calls one of the library's operations on this one, anew for each run. */
  protected abstract via<R>(operation: Operation<T, R>, details?: StepDetails): Stream<R>;

  /** `via` for a step with further inputs, which have to be closed even if it never runs. */
  protected abstract viaWith<const Inputs extends readonly unknown[], R>(
    inputs: Inputs,
    operation: OperationWith<T, Inputs, Generator<R, void>>,
  ): Stream<R>;

  /** Run the stream into one result. Each `finalize` is called, even if an argument is refused. */
  protected abstract terminal<R>(operation: (items: Iterable<T>) => R): R;

  /** `terminal` for an operation with further inputs. */
  protected abstract terminalWith<const Inputs extends readonly unknown[], R>(
    inputs: Inputs,
    operation: OperationWith<T, Inputs, R>,
  ): R;

  /** A new stream of one source after another, which may be built on any number of times. */
  protected abstract chained<R>(before: unknown[], after: unknown[]): Stream<R>;
}
