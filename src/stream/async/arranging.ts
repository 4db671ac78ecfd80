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
  /** `count` arrays, dealt in turn. See {@link transform.distributeAsync}. */
  distribute(count: number): AsyncStream<T[]> {
    return this.via((items) => transform.distributeAsync(items, count));
  }

  /** `count` contiguous arrays. See {@link transform.divideAsync}. */
  divide(count: number): AsyncStream<T[]> {
    return this.via((items) => transform.divideAsync(items, count));
  }

  /** Sort, stably. See {@link single.sortAsync}. */
  sort(comparator?: Comparator<T>): AsyncStream<T> {
    return this.via((items) => single.sortAsync(items, comparator));
  }

  /** Sort by keys, each computed once. See {@link single.sortByAsync}. */
  sortBy(...keys: AsyncSortKey<T>[]): AsyncStream<T> {
    return this.via((items) => single.sortByAsync(items, ...keys));
  }

  /** Last to first. See {@link single.reverseAsync}. */
  reverse(): AsyncStream<T> {
    return this.via((items) => single.reverseAsync(items));
  }

  /** In random order. See {@link random.shuffleAsync}. */
  shuffle(rng?: Rng): AsyncStream<T> {
    return this.via((items) => random.shuffleAsync(items, rng));
  }
}
