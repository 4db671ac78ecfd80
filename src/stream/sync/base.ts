import type { Stream } from "../Stream.js";

/** What the methods of `Stream` stand on. They come in layers, one job to a file. */
export abstract class StreamBase<T> implements Iterable<T> {
  /** What a method hands to its function: the source itself after `of`, else the stream. */
  protected abstract readonly items: Iterable<T>;

  /** Start a run. */
  abstract [Symbol.iterator](): Generator<T, void>;

  /** A new stream that calls one of the library's operations on this one, anew for each run. */
  protected abstract via<R>(operation: (items: Iterable<T>) => Generator<R, void>): Stream<R>;
}
