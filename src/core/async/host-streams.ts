/** The iterator through which a twin reads and closes an async iterable. */
export function asyncIteratorOf<T>(source: AsyncIterable<T>): AsyncIterator<T> {
  return source[Symbol.asyncIterator]();
}
