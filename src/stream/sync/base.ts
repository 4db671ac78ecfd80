import type { Ending } from "../../single/internal/ending.js";
import type { Stream } from "../stream.js";

export type Operation<T, R, A> = (items: Iterable<T>, argument: A) => Generator<R, void>;

/** What each group of methods may use of the `Stream` that it is joined to. */
export abstract class StreamBase<T> implements Iterable<T> {
  /** What a method hands to its function: the source itself after `of`, else the stream. */
  protected abstract readonly items: Iterable<T>;

  /** Start a run. */
  abstract [Symbol.iterator](): Generator<T, void>;

  /**
   * A new stream that calls one of the library's operations on this one, anew for each run.
   * `argument` is handed on to it, which spares the commonest methods a closure.
   */
  protected abstract via<R, A>(operation: Operation<T, R, A>, argument?: A): Stream<R>;

  /** Like `via`, for an operation that reads `others` as well. */
  protected abstract viaMany<R>(
    others: readonly unknown[],
    operation: Operation<T, R, never>,
  ): Stream<R>;

  /** Like `via`, for the step whose `callback` is owed even to a run that does not get to it. */
  protected abstract finalized(
    operation: Operation<T, T, never>,
    callback: (ending: Ending) => unknown,
  ): Stream<T>;

  /** A new stream of one source after another, which may be built on any number of times. */
  protected abstract chained<R>(before: unknown[], after: unknown[]): Stream<R>;

  /** Calls an operation that has one result, and has arguments that it may refuse. */
  protected abstract run<R>(operation: (items: Iterable<T>) => R, others?: unknown[]): R;
}
