import type { Comparator } from "../../core/values/order.js";
import * as random from "../../random/index.js";
import type { Rng } from "../../random/internal/rng.js";
import * as single from "../../single/index.js";
import type { SortKey } from "../../single/sortBy.js";
import * as transform from "../../transform/index.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that reorder the items, or deal them out.
 *
 * @category Ordering
 */
export abstract class ArrangingMethods<T> extends StreamBase<T> {
  /**
   * Deal the items into `count` arrays, one to each in turn. See {@link transform.distribute}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4]).distribute(2).toArray(); // => [[1, 3], [2, 4]]
   * ```
   */
  distribute(count: number): Stream<T[]> {
    return this.via((items) => transform.distribute(items, count));
  }

  /**
   * Split into `count` arrays of consecutive items. See {@link transform.divide}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4, 5]).divide(2).toArray(); // => [[1, 2, 3], [4, 5]]
   * ```
   */
  divide(count: number): Stream<T[]> {
    return this.via((items) => transform.divide(items, count));
  }

  /**
   * Sort the items. The sort is stable. See {@link single.sort}.
   *
   * @example
   * ```ts
   * Stream.of([10, 9, 1]).sort().toArray(); // => [1, 9, 10]
   * ```
   */
  sort(comparator?: Comparator<T>): Stream<T> {
    return this.via((items) => single.sort(items, comparator));
  }

  /**
   * Sort by one or more keys, each computed once. See {@link single.sortBy}.
   *
   * @example
   * ```ts
   * Stream.of(["ab", "c"]).sortBy((word) => word.length).toArray(); // => ["c", "ab"]
   * ```
   */
  sortBy(...keys: SortKey<T>[]): Stream<T> {
    return this.via((items) => single.sortBy(items, ...keys));
  }

  /**
   * Reverse the order of the items. See {@link single.reverse}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   * ```
   */
  reverse(): Stream<T> {
    return this.via((items) => single.reverse(items));
  }

  /**
   * Put the items in random order. See {@link random.shuffle}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3, 4]).shuffle(random.seeded(1)).toArray(); // => [3, 4, 1, 2]
   * ```
   */
  shuffle(rng?: Rng): Stream<T> {
    return this.via((items) => random.shuffle(items, rng));
  }
}
