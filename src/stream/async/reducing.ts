import * as collect from "../../collect/index.js";
import type { Collector } from "../../core/engine/collector.js";
import type { MaybePromise } from "../../core/types.js";
import type { Chunk, TextOptions } from "../../core/values/text.js";
import * as reduce from "../../reduce/index.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Methods that run the stream and reduce it to one value.
 *
 * @category Reducing
 */
export abstract class AsyncReducingMethods<T> extends AsyncStreamBase<T> {
  /** Reduce the items to one value. See {@link reduce.toValueAsync}. */
  toValue(reducer: (state: T, item: T) => MaybePromise<T>): Promise<T | undefined>;
  toValue<R>(reducer: (state: R, item: T) => MaybePromise<R>, initial: R): Promise<R>;
  toValue<R>(
    reducer: (state: R, item: T) => MaybePromise<R>,
    ...initial: [R] | []
  ): Promise<R | undefined> {
    return this.terminal((items) => reduce.toValueAsync(items, reducer, ...(initial as [R])));
  }

  /** Feed the items to a collector. See {@link collect.runAsync}. */
  collect<R>(collector: Collector<T, R>): Promise<R> {
    return this.terminal((items) => collect.runAsync(items, collector));
  }

  /** Call `callback` for each item. See {@link reduce.forEachAsync}. */
  forEach(callback: (item: T) => unknown): Promise<void> {
    return this.terminal((items) => reduce.forEachAsync(items, callback));
  }

  /** The items as one string. See {@link reduce.toJoinedAsync}. */
  toJoined(separator?: string): Promise<string> {
    return this.terminal((items) => reduce.toJoinedAsync(items, separator));
  }

  /** Decode and join chunks of text or bytes into one string. See {@link reduce.toTextAsync}. */
  toText(this: AsyncStream<Chunk | number>, options?: TextOptions): Promise<string> {
    return this.terminal((items) => reduce.toTextAsync(items as AsyncIterable<Chunk>, options));
  }
}
