import { keepOutcome } from "../../core/host/watchPromise.js";
import type { AsyncItemOf, AsyncSource, SettledIterable } from "../../core/types.js";
import type { Attempt } from "../../core/values/attempt.js";
import type { BufferOptions } from "../../flow/buffer.js";
import type { CrawlContext, CrawlOptions } from "../../flow/crawl.js";
import * as flow from "../../flow/index.js";
import type {
  CallContext,
  ConcurrencyOptions,
  ForEachConcurrentOptions,
  MapConcurrentOptions,
} from "../../flow/internal/options.js";
import type {
  NodeByteTransform,
  NodeTransform,
  Signal,
  WebReadable,
  WebTransform,
} from "../../flow/internal/platform.js";
import type { ThrottleOptions } from "../../flow/throttle.js";
import type { TimeoutOptions } from "../../flow/timeout.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Concurrency, time and cancellation.
 *
 * @category Flow
 */
export abstract class AsyncFlowMethods<T> extends AsyncStreamBase<T> {
  /**
   * Map with several calls running at once. See {@link flow.mapConcurrent}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([1, 2]).mapConcurrent(async (n) => -n, { concurrency: 2 }).toArray(); // => [-1, -2]
   * ```
   */
  mapConcurrent<R>(
    mapper: (item: T, context: CallContext) => R,
    options: MapConcurrentOptions<T>,
  ): AsyncStream<Awaited<R>> {
    return this.via((items) => flow.mapConcurrent(items, mapper, options));
  }

  /**
   * Like `mapConcurrent`, but yields errors as values. See {@link flow.tryMapConcurrent}.
   *
   * @example
   * ```ts
   * await AsyncStream.of(["1", "x"]).tryMapConcurrent(BigInt, { concurrency: 2 }).map(({ ok }) => ok).toArray(); // => [true, false]
   * ```
   */
  tryMapConcurrent<R>(
    mapper: (item: T, context: CallContext) => R,
    options: MapConcurrentOptions<T>,
  ): AsyncStream<Attempt<T, Awaited<R>>> {
    return this.via((items) => flow.tryMapConcurrent(items, mapper, options));
  }

  /**
   * Map each item to a source, and read several of those at once. See
   * {@link flow.flatMapConcurrent}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([2, 3]).flatMapConcurrent((n) => [n, n], { concurrency: 2 }).toSum(); // => 10
   * ```
   */
  flatMapConcurrent<S extends AsyncSource>(
    mapper: (item: T, context: CallContext) => S,
    options: ConcurrencyOptions,
  ): AsyncStream<AsyncItemOf<S>> {
    return this.via((items) => flow.flatMapConcurrent(items, mapper, options));
  }

  /**
   * Call `callback` for each item, with several calls running at once. See
   * {@link flow.forEachConcurrent}.
   *
   * @example
   * ```ts
   * let n = 0; await AsyncStream.of("ab").forEachConcurrent(async () => n++, { concurrency: 2 }); n; // => 2
   * ```
   */
  forEachConcurrent(
    callback: (item: T, context: CallContext) => unknown,
    options: ForEachConcurrentOptions<T>,
  ): Promise<void> {
    return this.terminal((items) => flow.forEachConcurrent(items, callback, options));
  }

  /**
   * Run a job for each item, and for each item that a job adds. See {@link flow.crawl}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([3]).crawl((n, { add }) => (n > 1 && add(n - 1), n), { concurrency: 2 }).toArray(); // => [3, 2, 1]
   * ```
   */
  crawl<R>(
    visit: (item: T, context: CrawlContext<T>) => R,
    options: CrawlOptions<T>,
  ): AsyncStream<Awaited<R>> {
    return this.via((items) => flow.crawl(items, visit, options));
  }

  /**
   * Map, and abort the running call when a new item comes. See {@link flow.mapLatest}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([1, 2]).mapLatest(async (n) => -n).toArray(); // => [-2]
   * ```
   */
  mapLatest<R>(mapper: (item: T, context: CallContext) => R): AsyncStream<Awaited<R>> {
    return this.via((items) => flow.mapLatest(items, mapper));
  }

  /**
   * Map each item to a source, and read only the latest one. See {@link flow.flatMapLatest}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([1, 2]).flatMapLatest((n) => [n, -n]).toArray(); // => [2, -2]
   * ```
   */
  flatMapLatest<S extends AsyncSource>(
    mapper: (item: T, context: CallContext) => S,
  ): AsyncStream<AsyncItemOf<S>> {
    return this.via((items) => flow.flatMapLatest(items, mapper));
  }

  /**
   * Merge with other sources, yielding items as they arrive. See {@link flow.merge}.
   *
   * @example
   * ```ts
   * await AsyncStream.of(["slow"]).delay(20).mergeWith(["fast"]).toArray(); // => ["fast", "slow"]
   * ```
   */
  mergeWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => flow.merge(...sources));
  }

  /**
   * Like `mergeWith`, but if several sources are ready, the first one wins. See
   * {@link flow.mergePriority}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([1, 2]).mergePriorityWith([8, 9]).toArray(); // => [1, 2, 8, 9]
   * ```
   */
  mergePriorityWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.viaWith(inputs, (sources) => flow.mergePriority(...sources));
  }

  /**
   * Read up to `size` items ahead. See {@link flow.buffer}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([1, 2, 3]).buffer(2).toArray(); // => [1, 2, 3]
   * ```
   */
  buffer(size: number, options?: BufferOptions): AsyncStream<T> {
    return this.via((items) => flow.buffer(items, size, options));
  }

  /**
   * Collect batches, and yield each when it is full or its time is up. See
   * {@link flow.chunkwiseTimed}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([1, 2, 3]).chunkwiseTimed(2, 1000).toArray(); // => [[1, 2], [3]]
   * ```
   */
  chunkwiseTimed(size: number, maxWaitMs: number): AsyncStream<T[]> {
    return this.via((items) => flow.chunkwiseTimed(items, size, maxWaitMs));
  }

  /**
   * Limit the rate to `count` items per interval. See {@link flow.throttle}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([1, 2]).throttle({ count: 1, intervalMs: 5 }).toArray(); // => [1, 2]
   * ```
   */
  throttle(options: ThrottleOptions): AsyncStream<T> {
    return this.via((items) => flow.throttle(items, options));
  }

  /**
   * Yield an item only after `ms` have passed without a newer one. See {@link flow.debounce}.
   *
   * @example
   * ```ts
   * await AsyncStream.of(["t", "te", "tea"]).debounce(200).toArray(); // => ["tea"]
   * ```
   */
  debounce(ms: number): AsyncStream<T> {
    return this.via((items) => flow.debounce(items, ms));
  }

  /**
   * Wait before each item. See {@link flow.delay}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([1, 2]).delay(5).toArray(); // => [1, 2]
   * ```
   */
  delay(ms: number): AsyncStream<T> {
    return this.via((items) => flow.delay(items, ms));
  }

  /**
   * Fail when a read or the run takes too long. See {@link flow.timeout}.
   *
   * @example
   * ```ts
   * await AsyncStream.ofInterval(1000).timeout({ idleMs: 5 }).toFirst(); // throws TimeoutError
   * ```
   */
  timeout(options: TimeoutOptions): AsyncStream<T> {
    return this.via((items) => flow.timeout(items, options));
  }

  /**
   * Fail as soon as `signal` aborts. See {@link flow.abortable}.
   *
   * @example
   * ```ts
   * await AsyncStream.ofCount().abortable(AbortSignal.abort(new Error())).toSum(); // throws Error
   * ```
   */
  abortable(signal: Signal): AsyncStream<T> {
    return this.via((items) => flow.abortable(items, signal));
  }

  /**
   * End normally when a signal aborts or a promise resolves. See {@link flow.takeUntil}.
   *
   * @example
   * ```ts
   * await AsyncStream.ofInterval(60_000).takeUntil(AbortSignal.abort()).toArray(); // => []
   * ```
   */
  takeUntil(stop: Signal | PromiseLike<unknown>): AsyncStream<T> {
    keepOutcome(stop);
    return this.via((items) => flow.takeUntil(items, stop));
  }

  /**
   * Pass the items through a web `TransformStream` or a Node `Transform`. See {@link flow.through}.
   *
   * @example
   * ```ts
   * await AsyncStream.of("a").through(new TextEncoderStream()).toFirst(); // => Uint8Array.of(97)
   * ```
   */
  through<R>(transformStream: WebTransform<T, R>): AsyncStream<R>;
  through(transformStream: NodeByteTransform): AsyncStream<Uint8Array>;
  through<R = unknown>(transformStream: NodeTransform): AsyncStream<R>;
  through(transformStream: unknown): AsyncStream<unknown> {
    return this.viaWith([transformStream as NodeTransform], (sources) => flow.through(...sources));
  }

  /**
   * Convert to a web `ReadableStream` that reads on demand. See {@link flow.toReadableStream}.
   *
   * @example
   * ```ts
   * (await AsyncStream.of([7]).toReadableStream().getReader().read()).value; // => 7
   * ```
   */
  toReadableStream(): WebReadable<T> {
    return flow.toReadableStream(this as SettledIterable<T>);
  }
}
