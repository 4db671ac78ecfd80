import {
  checkBoolean,
  checkCount,
  checkFunction,
  checkObject,
  checkOptionalFunction,
  invalid,
} from "../../core/arguments/checks.js";
import type { Signal } from "./platform.js";

/** The second argument of a concurrent callback. */
export interface CallContext {
  /**
   * Aborts if the run stops early. All calls share one signal, except in `mapLatest` and
   * `flatMapLatest`.
   */
  readonly signal: Signal;
  /** The index of the item in the source. */
  readonly index: number;
}

export interface ConcurrencyOptions {
  /** The maximum number of calls that run at once, or of inner sources that are open at once. */
  readonly concurrency: number;
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: Signal | undefined;
}

export interface ForEachConcurrentOptions<T = unknown> extends ConcurrencyOptions {
  /**
   * Items with the same key run one at a time, in order. An item that is waiting for its key does
   * not count towards `concurrency`.
   */
  readonly serialBy?: ((item: T) => unknown) | undefined;
  /** With `serialBy`, reading pauses while more items than this wait for their key. Default: `concurrency`. */
  // Without `serialBy` it is ignored, and a user's own settings may have a `buffer` of any type.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly buffer?: any;
}

export interface MapConcurrentOptions<T = unknown> extends ForEachConcurrentOptions<T> {
  /** Whether results keep the order of the items (the default), or are yielded as they finish. */
  readonly ordered?: boolean | undefined;
  /**
   * How many items beyond `concurrency` may be read but not yet yielded. Default: `concurrency`.
   */
  readonly buffer?: number | undefined;
}

export type ConcurrentCallback<T, R = unknown> = (item: T, context: CallContext) => R;

export function isSignal(value: unknown): value is Signal {
  const signal = value as Partial<Signal> | undefined;
  return typeof signal?.addEventListener === "function" && typeof signal.aborted === "boolean";
}

export function checkSignal(operation: string, signal: Signal): void {
  if (!isSignal(signal)) throw invalid(operation, "signal", "an AbortSignal", signal);
}

export function checkConcurrent(
  operation: string,
  callbackName: string,
  callback: unknown,
  options: ConcurrencyOptions,
): void {
  checkFunction(operation, callbackName, callback);
  checkObject(operation, "options", options);
  checkCount(operation, "concurrency", options.concurrency, 1);
  if (options.signal !== undefined) checkSignal(operation, options.signal);
}

export function checkMapConcurrent(
  operation: string,
  mapper: unknown,
  options: MapConcurrentOptions<never>,
): void {
  checkConcurrent(operation, "mapper", mapper, options);
  if (options.ordered !== undefined) checkBoolean(operation, "ordered", options.ordered);
  if (options.buffer !== undefined) checkCount(operation, "buffer", options.buffer);
  checkOptionalFunction(operation, "serialBy", options.serialBy);
}
