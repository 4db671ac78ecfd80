import * as collect from "../../collect/index.js";
import type { Collector } from "../../core/engine/collector.js";
import type { Chunk, TextOptions } from "../../core/values/text.js";
import * as reduce from "../../reduce/index.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Methods that run the stream and reduce it to one value.
 *
 * @category Reducing
 */
export abstract class ReducingMethods<T> extends StreamBase<T> {
  /**
   * Reduce the items to one value. See {@link reduce.toValue}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).toValue((sum, n) => sum + n, 10); // => 16
   * ```
   */
  toValue(reducer: (state: T, item: T) => T): T | undefined;
  toValue<R>(reducer: (state: R, item: T) => R, initial: R): R;
  toValue<R>(reducer: (state: R, item: T) => R, ...initial: [R] | []): R | undefined {
    return this.terminal((items) => reduce.toValue(items, reducer, ...(initial as [R])));
  }

  /**
   * Feed the items to a collector. See {@link collect.run}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).collect(collect.all([collect.count(), collect.sum()])); // => [3, 6]
   * ```
   */
  collect<R>(collector: Collector<T, R>): R {
    return this.terminal((items) => collect.run(items, collector));
  }

  /**
   * Call `callback` for each item. See {@link reduce.forEach}.
   *
   * @example
   * ```ts
   * let sum = 0; Stream.of([1, 2]).forEach((n) => (sum += n)); sum; // => 3
   * ```
   */
  forEach(callback: (item: T) => unknown): void {
    return this.terminal((items) => reduce.forEach(items, callback));
  }

  /**
   * The items as one string. See {@link reduce.toJoined}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 3]).toJoined("-"); // => "1-2-3"
   * ```
   */
  toJoined(separator?: string): string {
    return this.terminal((items) => reduce.toJoined(items, separator));
  }

  /**
   * Decode and join chunks of text or bytes into one string. See {@link reduce.toText}.
   *
   * @example
   * ```ts
   * Stream.of([Uint8Array.of(0xc3), Uint8Array.of(0xa9)]).toText(); // => "é"
   * ```
   */
  toText(this: Stream<Chunk | number>, options?: TextOptions): string {
    return this.terminal((items) => reduce.toText(items as Iterable<Chunk>, options));
  }
}
