import type { Attempt } from "../../core/values/attempt.js";
import type { FlatMapper, Spread } from "../../single/flatMap.js";
import type { Flattened } from "../../single/flatten.js";
import * as single from "../../single/index.js";
import type { Marked } from "../../single/markEnds.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that change or add items.
 *
 * @category Mapping
 */
export abstract class MappingMethods<T> extends StreamBase<T> {
  /**
   * Replace each item with what `mapper` returns. See {@link single.map}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).map((n) => n * 10).toArray(); // => [10, 20]
   * ```
   */
  map<R>(mapper: (item: T) => R): Stream<R> {
    return this.via((items) => single.map(items, mapper));
  }

  /**
   * Map each tuple by spreading it into the arguments of `mapper`. See {@link single.starMap}.
   *
   * @example
   * ```ts
   * Stream.of([2, 3]).zipWith([4, 5]).starMap((a, b) => a * b).toArray(); // => [8, 15]
   * ```
   */
  starMap<Row extends readonly unknown[], R>(
    this: Stream<Row>,
    mapper: (...row: Row) => R,
  ): Stream<R> {
    return this.via((items) => single.starMap(items, mapper));
  }

  /**
   * Map, and drop `null` and `undefined` results. See {@link single.filterMap}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).filterMap((word) => word[1]).toArray(); // => ["b"]
   * ```
   */
  filterMap<R>(mapper: (item: T) => R): Stream<NonNullable<R>> {
    return this.via((items) => single.filterMap(items, mapper));
  }

  /**
   * Map, yielding the mapper's errors as values. See {@link single.tryMap}.
   *
   * @example
   * ```ts
   * Stream.of(["1", "x"]).tryMap(BigInt).map(({ ok }) => ok).toArray(); // => [true, false]
   * ```
   */
  tryMap<R>(mapper: (item: T) => R): Stream<Attempt<T, R>> {
    return this.via((items) => single.tryMap(items, mapper));
  }

  /**
   * Map, and flatten the results that are iterable. See {@link single.flatMap}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).flatMap((n) => [n, -n]).toArray(); // => [1, -1, 2, -2]
   * ```
   */
  flatMap<R>(mapper: FlatMapper<T, R>): Stream<Spread<R>> {
    return this.via((items) => single.flatMap(items, mapper));
  }

  /**
   * Flatten nested iterables. See {@link single.flatten}.
   *
   * Called directly on a stream of a `Map`, it flattens the map's values, as the function does.
   * Write `.values().flatten()` to get the right type for them.
   *
   * @example
   * ```ts
   * Stream.of([1, [2, [3]]]).flatten().toArray(); // => [1, 2, 3]
   * ```
   */
  flatten<Depth extends number = number>(dimensions?: Depth): Stream<Flattened<T, Depth>> {
    return this.via((items) => single.flatten(items, dimensions));
  }

  /**
   * Pair each item with its index. See {@link single.enumerate}.
   *
   * @example
   * ```ts
   * Stream.of("ab").enumerate().toArray(); // => [[0, "a"], [1, "b"]]
   * ```
   */
  enumerate(start?: number): Stream<[number, T]> {
    return this.via((items) => single.enumerate(items, start));
  }

  /**
   * The first member of each pair. See {@link single.keys}.
   *
   * @example
   * ```ts
   * Stream.of({ a: 1, b: 2 }).keys().toArray(); // => ["a", "b"]
   * ```
   */
  keys<K>(this: Stream<readonly [K, unknown]>): Stream<K> {
    return this.via((items) => single.keys(items));
  }

  /**
   * The second member of each pair. See {@link single.values}.
   *
   * @example
   * ```ts
   * Stream.of({ a: 1, b: 2 }).values().toArray(); // => [1, 2]
   * ```
   */
  values<V>(this: Stream<readonly [unknown, V]>): Stream<V> {
    return this.via((items) => single.values(items));
  }

  /**
   * Put `separator` between the items. See {@link single.intersperse}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).intersperse(0).toArray(); // => [1, 0, 2, 0, 3]
   * ```
   */
  intersperse<Separator>(separator: Separator): Stream<T | Separator> {
    return this.via((items) => single.intersperse(items, separator));
  }

  /**
   * Yield `fallback` if there are no items. See {@link single.defaultIfEmpty}.
   *
   * @example
   * ```ts
   * Stream.of([]).defaultIfEmpty("none").toArray(); // => ["none"]
   * ```
   */
  defaultIfEmpty<Fallback>(fallback: Fallback): Stream<T | Fallback> {
    return this.via((items) => single.defaultIfEmpty(items, fallback));
  }

  /**
   * Map with the index of each item. See {@link single.mapIndexed}.
   *
   * @example
   * ```ts
   * Stream.of("ab").mapIndexed((c, index) => c + index).toArray(); // => ["a0", "b1"]
   * ```
   */
  mapIndexed<R>(mapper: (item: T, index: number) => R): Stream<R> {
    return this.via((items) => single.mapIndexed(items, mapper));
  }

  /**
   * Each item with `isFirst` and `isLast`. See {@link single.markEnds}.
   *
   * @example
   * ```ts
   * Stream.of("ab").markEnds().map(({ isLast }) => isLast).toArray(); // => [false, true]
   * ```
   */
  markEnds(): Stream<Marked<T>> {
    return this.via((items) => single.markEnds(items));
  }

  /**
   * Append `filler` until there are at least `length` items. See {@link single.padEnd}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2]).padEnd(4, 0).toArray(); // => [1, 2, 0, 0]
   * ```
   */
  padEnd<Filler>(length: number, filler: Filler): Stream<T | Filler> {
    return this.via((items) => single.padEnd(items, length, filler));
  }
}
