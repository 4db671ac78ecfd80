import type { Comparator } from "../../core/values/order.js";
import * as random from "../../random/index.js";
import type { Rng } from "../../random/internal/rng.js";
import * as single from "../../single/index.js";
import type { AsyncSortKey } from "../../single/sortBy.js";
import * as transform from "../../transform/index.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that reorder the items, or deal them out.
 *
 * @category Ordering
 */
export abstract class AsyncArrangingMethods<T> extends AsyncStreamBase<T> {
  /**
   * Deal the items into `count` arrays, one to each in turn. See {@link transform.distributeAsync}.
   */
  distribute(count: number): AsyncStream<T[]> {
    return this.via((items) => transform.distributeAsync(items, count));
  }

  /** Split into `count` arrays of consecutive items. See {@link transform.divideAsync}. */
  divide(count: number): AsyncStream<T[]> {
    return this.via((items) => transform.divideAsync(items, count));
  }

  /** Sort the items. The sort is stable. See {@link single.sortAsync}. */
  sort(comparator?: Comparator<T>): AsyncStream<T> {
    return this.via((items) => single.sortAsync(items, comparator));
  }

  /** Sort by one or more keys, each computed once. See {@link single.sortByAsync}. */
  sortBy(...keys: AsyncSortKey<T>[]): AsyncStream<T> {
    return this.via((items) => single.sortByAsync(items, ...keys));
  }

  /** Reverse the order of the items. See {@link single.reverseAsync}. */
  reverse(): AsyncStream<T> {
    return this.via((items) => single.reverseAsync(items));
  }

  /** Put the items in random order. See {@link random.shuffleAsync}. */
  shuffle(rng?: Rng): AsyncStream<T> {
    return this.via((items) => random.shuffleAsync(items, rng));
  }
}
