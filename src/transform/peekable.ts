import { open, openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../core/types.js";
import { AsyncPeekableCursor, PeekableCursor } from "./internal/peekableCursor.js";

/**
 * A generator that lets you look at its next item without consuming it.
 *
 * @example
 * ```ts
 * const letters: Peekable<string> = transform.peekable("ab");
 * letters.current(); // => "a"
 * ```
 */
export interface Peekable<T> extends Generator<T, void> {
  /** Whether an item is left. */
  valid(): boolean;
  /** The item that `next()` will give, or `undefined` if none is left. */
  current(): T | undefined;
}

/**
 * An async generator that lets you look at its next item without consuming it.
 *
 * @example
 * ```ts
 * const letters: AsyncPeekable<string> = transform.peekableAsync("ab");
 * await letters.current(); // => "a"
 * ```
 */
export interface AsyncPeekable<T> extends AsyncGenerator<T, void> {
  /** Whether an item is left. */
  valid(): Promise<boolean>;
  /** The item that `next()` will give, or `undefined` if none is left. */
  current(): Promise<T | undefined>;
}

/**
 * Wrap a source so that you can look at its next item without consuming it. `current()` returns
 * that item, and `valid()` tells whether there is one.
 *
 * @example
 * ```ts
 * const numbers = transform.peekable([1, 2]);
 * numbers.current(); // => 1
 * [...numbers]; // => [1, 2]
 * numbers.valid(); // => false
 * ```
 *
 * Both methods read one item ahead and hold it. If that read fails, they throw, and the generator
 * is finished.
 */
export function peekable<S extends Source>(data: S): Peekable<ItemOf<S>> {
  return new PeekableCursor(open("transform.peekable", data));
}

/**
 * Like {@link peekable}, for async sources. Overlapping calls of `valid()`, `current()` and `next()`
 * are answered in order.
 *
 * @example
 * ```ts
 * const numbers = transform.peekableAsync(Promise.resolve([1, 2]));
 * await numbers.current(); // => 1
 * await transform.toArrayAsync(numbers); // => [1, 2]
 * ```
 */
export function peekableAsync<S extends AsyncSource>(data: S): AsyncPeekable<AsyncItemOf<S>> {
  return new AsyncPeekableCursor(openAsync("transform.peekableAsync", data));
}
