import type { AsyncSource, MaybePromise } from "../../core/types.js";
import type { AsyncRecovered } from "../../single/catchError.js";
import type { FinalizeOptions } from "../../single/finalize.js";
import * as single from "../../single/index.js";
import type { Ending } from "../../single/internal/ending.js";
import type { Progress, ProgressOptions } from "../../single/reportProgress.js";
import type { AsyncStream } from "../asyncStream.js";
import { asyncFinalizerOf } from "../internal/refusal.js";
import { AsyncStreamBase } from "./base.js";

/**
 * Steps that watch a run, its errors and its end.
 *
 * @category Watching a run
 */
export abstract class AsyncWatchingMethods<T> extends AsyncStreamBase<T> {
  /** Call `callback` with each item, and yield the item unchanged. See {@link single.peekAsync}. */
  peek(callback: (item: T) => unknown): AsyncStream<T> {
    return this.via((items) => single.peekAsync(items, callback));
  }

  /**
   * Regularly report the number of items and their rate. See {@link single.reportProgressAsync}.
   */
  reportProgress(
    report: (progress: Progress) => unknown,
    options?: ProgressOptions,
  ): AsyncStream<T> {
    return this.via((items) => single.reportProgressAsync(items, report, options));
  }

  /**
   * If reading throws, switch to the source that `recover` returns. See
   * {@link single.catchErrorAsync}.
   */
  catchError<S extends MaybePromise<AsyncSource | void>>(
    recover: (error: unknown) => S,
  ): AsyncStream<T | AsyncRecovered<S>> {
    return this.via((items) => single.catchErrorAsync(items, recover));
  }

  /**
   * Run clean-up code once when the run stops, and tell it why. See {@link single.finalizeAsync}.
   */
  finalize(callback: (ending: Ending) => unknown, options?: FinalizeOptions): AsyncStream<T> {
    return this.via((items) => single.finalizeAsync(items, callback, options), {
      finalize: asyncFinalizerOf(callback),
    });
  }
}
