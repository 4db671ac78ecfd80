import {
  checkBoolean,
  checkCount,
  checkFunction,
  checkObject,
  invalid,
} from "../../core/arguments/checks.js";
import type { Signal } from "./platform.js";

/** The second argument of a concurrent callback. */
export interface CallContext {
  /** Aborts when the run stops before its end. All calls of a run share it. */
  readonly signal: Signal;
  /** The place of the item in the source, from 0. */
  readonly index: number;
}

export interface ConcurrencyOptions {
  /** The most calls that run, or inner sources that are open, at once. */
  readonly concurrency: number;
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: Signal | undefined;
}

export interface MapConcurrentOptions extends ConcurrencyOptions {
  /** Whether results keep the order of the items (the default), or are yielded as they finish. */
  readonly ordered?: boolean | undefined;
  /** How many items beyond `concurrency` may be read but not yet delivered. Default: `concurrency`. */
  readonly buffer?: number | undefined;
}

export type ConcurrentCallback<T, R = unknown> = (item: T, context: CallContext) => R;

export function checkSignal(operation: string, signal: Signal): void {
  if (typeof signal?.addEventListener !== "function" || typeof signal.aborted !== "boolean") {
    throw invalid(operation, "signal", "an AbortSignal", signal);
  }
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
  options: MapConcurrentOptions,
): void {
  checkConcurrent(operation, "mapper", mapper, options);
  if (options.ordered !== undefined) checkBoolean(operation, "ordered", options.ordered);
  if (options.buffer !== undefined) checkCount(operation, "buffer", options.buffer);
}
