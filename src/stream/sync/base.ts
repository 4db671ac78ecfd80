import type { StepDetails } from "../../core/engine/recipe.js";
import type { Stream } from "../stream.js";

export type Operation<T, R> = (items: Iterable<T>) => Generator<R, void>;

/** What each group of methods may use of the `Stream` that it is joined to. */
export abstract class StreamBase<T> implements Iterable<T> {
  /** What a method hands to its function: the source itself after `of`, else the stream. */
  protected abstract readonly items: Iterable<T>;

  /** Start a run. */
  abstract [Symbol.iterator](): Generator<T, void>;

  /** A new stream that calls one of the library's operations on this one, anew for each run. */
  protected abstract via<R>(operation: Operation<T, R>, details?: StepDetails): Stream<R>;

  /** A new stream of one source after another, which may be built on any number of times. */
  protected abstract chained<R>(before: unknown[], after: unknown[]): Stream<R>;
}
