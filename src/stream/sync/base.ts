import type { Stream } from "../Stream.js";

/** What the methods of `Stream` stand on. They come in layers, one job to a file. */
export abstract class StreamBase<T> implements Iterable<T> {
  /** The stream as a plain source, whose item type the compiler can see. */
  protected get items(): Iterable<T> {
    return this;
  }

  /** Start a run. */
  abstract [Symbol.iterator](): Generator<T, void>;

  /** A new stream that calls one of the library's operations on this one, anew for each run. */
  protected abstract via<R>(operation: (items: Iterable<T>) => Generator<R, void>): Stream<R>;
}
