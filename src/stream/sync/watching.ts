import type { Source } from "../../core/types.js";
import type { Recovered } from "../../single/catchError.js";
import * as single from "../../single/index.js";
import type { Ending } from "../../single/internal/ending.js";
import type { Progress, ProgressOptions } from "../../single/reportProgress.js";
import { finalizerOf } from "../internal/refusal.js";
import type { Stream } from "../stream.js";
import { StreamBase } from "./base.js";

/**
 * Steps that watch a run, its errors and its end.
 *
 * @category Watching a run
 */
export abstract class WatchingMethods<T> extends StreamBase<T> {
  /**
   * Call `callback` with each item, and yield the item unchanged. See {@link single.peek}.
   *
   * @example
   * ```ts
   * let sum = 0; Stream.of([1, 2]).peek((n) => (sum += n)).toArray(); sum; // => 3
   * ```
   */
  peek(callback: (item: T) => unknown): Stream<T> {
    return this.via((items) => single.peek(items, callback));
  }

  /**
   * Regularly report the number of items and their rate. See {@link single.reportProgress}.
   *
   * @example
   * ```ts
   * let n = 0; Stream.of("abc").reportProgress(({ count }) => (n = count)).toArray(); n; // => 3
   * ```
   */
  reportProgress(report: (progress: Progress) => unknown, options?: ProgressOptions): Stream<T> {
    return this.via((items) => single.reportProgress(items, report, options));
  }

  /**
   * If reading throws, switch to the source that `recover` returns. See {@link single.catchError}.
   *
   * @example
   * ```ts
   * Stream.of(["1", "x", "3"]).map(BigInt).catchError(() => [0n]).toArray(); // => [1n, 0n]
   * ```
   */
  catchError<S extends Source | void>(recover: (error: unknown) => S): Stream<T | Recovered<S>> {
    return this.via((items) => single.catchError(items, recover));
  }

  /**
   * Run clean-up code once when the run stops, and tell it why. See {@link single.finalize}.
   *
   * @example
   * ```ts
   * let calls = 0; Stream.of([1, 2]).finalize(() => calls++).toFirst(); calls; // => 1
   * ```
   */
  finalize(callback: (ending: Ending) => unknown): Stream<T> {
    return this.via((items) => single.finalize(items, callback), {
      finalize: finalizerOf(callback),
    });
  }
}
