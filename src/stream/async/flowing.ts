import type { AsyncItemOf, AsyncSource } from "../../core/types.js";
import type { BufferOptions } from "../../flow/buffer.js";
import * as flow from "../../flow/index.js";
import type { CallContext, ConcurrencyOptions } from "../../flow/internal/options.js";
import type {
  NodeByteTransform,
  NodeTransform,
  Signal,
  WebReadable,
  WebTransform,
} from "../../flow/internal/platform.js";
import type { MapConcurrentOptions } from "../../flow/mapConcurrent.js";
import type { ThrottleOptions } from "../../flow/throttle.js";
import type { TimeoutOptions } from "../../flow/timeout.js";
import type { AsyncStream } from "../asyncStream.js";
import { AsyncStreamBase } from "./base.js";

/** Concurrency, time and cancellation. */
export abstract class AsyncFlowMethods<T> extends AsyncStreamBase<T> {
  /** Map with several calls running at once. See {@link flow.mapConcurrent}. */
  mapConcurrent<R>(
    mapper: (item: T, context: CallContext) => R,
    options: MapConcurrentOptions,
  ): AsyncStream<Awaited<R>> {
    return this.via((items) => flow.mapConcurrent(items, mapper, options));
  }

  /** Read several mapped sources at once. See {@link flow.flatMapConcurrent}. */
  flatMapConcurrent<S extends AsyncSource>(
    mapper: (item: T, context: CallContext) => S,
    options: ConcurrencyOptions,
  ): AsyncStream<AsyncItemOf<S>> {
    return this.via((items) => flow.flatMapConcurrent(items, mapper, options));
  }

  /** Call back with several calls running at once. See {@link flow.forEachConcurrent}. */
  forEachConcurrent(
    callback: (item: T, context: CallContext) => unknown,
    options: ConcurrencyOptions,
  ): Promise<void> {
    return flow.forEachConcurrent(this.items, callback, options);
  }

  /** Items from all sources, as they arrive. See {@link flow.merge}. */
  mergeWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.via((items) => flow.merge(items, ...inputs), inputs);
  }

  /** As `mergeWith`, but the leftmost ready source goes first. See {@link flow.mergePriority}. */
  mergePriorityWith<Inputs extends AsyncSource[]>(
    ...inputs: Inputs
  ): AsyncStream<T | AsyncItemOf<Inputs[number]>> {
    return this.via((items) => flow.mergePriority(items, ...inputs), inputs);
  }

  /** Read up to `size` items ahead. See {@link flow.buffer}. */
  buffer(size: number, options?: BufferOptions): AsyncStream<T> {
    return this.via((items) => flow.buffer(items, size, options));
  }

  /** Chunks that go out when full or overdue. See {@link flow.chunkwiseTimed}. */
  chunkwiseTimed(size: number, maxWaitMs: number): AsyncStream<T[]> {
    return this.via((items) => flow.chunkwiseTimed(items, size, maxWaitMs));
  }

  /** At most `count` items in any interval. See {@link flow.throttle}. */
  throttle(options: ThrottleOptions): AsyncStream<T> {
    return this.via((items) => flow.throttle(items, options));
  }

  /** Wait before each item. See {@link flow.delay}. */
  delay(ms: number): AsyncStream<T> {
    return this.via((items) => flow.delay(items, ms));
  }

  /** Fail when a read or the run takes too long. See {@link flow.timeout}. */
  timeout(options: TimeoutOptions): AsyncStream<T> {
    return this.via((items) => flow.timeout(items, options));
  }

  /** Fail as soon as `signal` aborts. See {@link flow.abortable}. */
  abortable(signal: Signal): AsyncStream<T> {
    return this.via((items) => flow.abortable(items, signal));
  }

  /** Pass the items through a web `TransformStream` or a Node `Transform`. See {@link flow.through}. */
  through<R>(transformStream: WebTransform<T, R>): AsyncStream<R>;
  through(transformStream: NodeByteTransform): AsyncStream<Uint8Array>;
  through<R = unknown>(transformStream: NodeTransform): AsyncStream<R>;
  through(transformStream: unknown): AsyncStream<unknown> {
    return this.via(
      (items) => flow.through(items, transformStream as NodeTransform),
      [transformStream],
    );
  }

  /** A web stream that reads on demand. See {@link flow.toReadableStream}. */
  toReadableStream(): WebReadable<T> {
    return flow.toReadableStream(this.items);
  }
}
