import { deferWithoutStarting } from "../../core/host/promises.js";
import type { Attempt } from "../../core/values/attempt.js";
import type { AsyncFlatMapper, AsyncSpread } from "../../single/flatMap.js";
import type { AsyncFlattened } from "../../single/flatten.js";
import * as single from "../../single/index.js";
import type { Marked } from "../../single/markEnds.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that change or add items.
 *
 * @category Mapping
 */
export abstract class AsyncMappingMethods<T> extends AsyncStreamBase<T> {
  /** Replace each item with what `mapper` returns. See {@link single.mapAsync}. */
  map<R>(mapper: (item: T) => R): AsyncStream<Awaited<R>> {
    return this.via((items) => single.mapAsync(items, mapper));
  }

  /**
   * Map each tuple by spreading it into the arguments of `mapper`. See {@link single.starMapAsync}.
   */
  starMap<Row extends readonly unknown[], R>(
    this: AsyncStream<Row>,
    mapper: (...row: Row) => R,
  ): AsyncStream<Awaited<R>> {
    return this.via((items) => single.starMapAsync(items, mapper));
  }

  /** Map, and drop `null` and `undefined` results. See {@link single.filterMapAsync}. */
  filterMap<R>(mapper: (item: T) => R): AsyncStream<NonNullable<Awaited<R>>> {
    return this.via((items) => single.filterMapAsync(items, mapper));
  }

  /** Map, yielding the mapper's errors as values. See {@link single.tryMapAsync}. */
  tryMap<R>(mapper: (item: T) => R): AsyncStream<Attempt<T, Awaited<R>>> {
    return this.via((items) => single.tryMapAsync(items, mapper));
  }

  /** Map, and flatten the results that are iterable. See {@link single.flatMapAsync}. */
  flatMap<R>(mapper: AsyncFlatMapper<T, R>): AsyncStream<AsyncSpread<R>> {
    return this.via((items) => single.flatMapAsync(items, mapper));
  }

  /**
   * Flatten nested iterables. See {@link single.flattenAsync}.
   *
   * Called directly on a stream of a `Map`, it flattens the map's values, as the function does.
   * Write `.values().flatten()` to get the right type for them.
   */
  flatten<Depth extends number = number>(
    dimensions?: Depth,
  ): AsyncStream<AsyncFlattened<T, Depth>> {
    return this.via((items) => single.flattenAsync(items, dimensions));
  }

  /** Pair each item with its index. See {@link single.enumerateAsync}. */
  enumerate(start?: number): AsyncStream<[number, T]> {
    return this.via((items) => single.enumerateAsync(items, start));
  }

  /** The first member of each pair. See {@link single.keysAsync}. */
  keys<K>(this: AsyncStream<readonly [K, unknown]>): AsyncStream<K> {
    return this.via((items) => single.keysAsync(items));
  }

  /** The second member of each pair. See {@link single.valuesAsync}. */
  values<V>(this: AsyncStream<readonly [unknown, V]>): AsyncStream<V> {
    return this.via((items) => single.valuesAsync(items));
  }

  /** Put `separator` between the items. See {@link single.intersperseAsync}. */
  intersperse<Separator>(separator: Separator): AsyncStream<T | Awaited<Separator>> {
    deferWithoutStarting(separator);
    return this.via((items) => single.intersperseAsync(items, separator));
  }

  /** Yield `fallback` if there are no items. See {@link single.defaultIfEmptyAsync}. */
  defaultIfEmpty<Fallback>(fallback: Fallback): AsyncStream<T | Awaited<Fallback>> {
    deferWithoutStarting(fallback);
    return this.via((items) => single.defaultIfEmptyAsync(items, fallback));
  }

  /** Map with the index of each item. See {@link single.mapIndexedAsync}. */
  mapIndexed<R>(mapper: (item: T, index: number) => R): AsyncStream<Awaited<R>> {
    return this.via((items) => single.mapIndexedAsync(items, mapper));
  }

  /** Each item with `isFirst` and `isLast`. See {@link single.markEndsAsync}. */
  markEnds(): AsyncStream<Marked<T>> {
    return this.via((items) => single.markEndsAsync(items));
  }

  /** Append `filler` until there are at least `length` items. See {@link single.padEndAsync}. */
  padEnd<Filler>(length: number, filler: Filler): AsyncStream<T | Awaited<Filler>> {
    deferWithoutStarting(filler);
    return this.via((items) => single.padEndAsync(items, length, filler));
  }
}
