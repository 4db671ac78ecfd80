import { checkAmount, checkFunction, checkObject } from "../core/arguments/checks.js";
import { runStep, runStepAsync, type Step } from "../core/engine/step.js";
import { hostTime } from "../core/host/clock.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../core/types.js";
import { finalize, finalizeAsync } from "./finalize.js";
import type { Ending } from "./internal/ending.js";

/**
 * What `reportProgress` reports.
 *
 * @example
 * ```ts
 * let last: Progress | undefined;
 * reduce.toCount(single.reportProgress("ab", (progress) => (last = progress)));
 * [last?.count, last?.done]; // => [2, true]
 * ```
 */
export interface Progress {
  /** The number of items read so far. */
  count: number;
  /** The time since the first read began. */
  elapsedMs: number;
  /** The average number of items per second so far, or 0 if no time has passed. */
  perSecond: number;
  /** True in the last report, once the input has ended. */
  done: boolean;
}

export interface ProgressOptions {
  /** The minimum time between reports, in milliseconds. Default: 500. */
  intervalMs?: number | undefined;
}

/**
 * Yield the items unchanged, and regularly call `report` with the {@link Progress} so far.
 *
 * @example
 * ```ts
 * const reports: Progress[] = [];
 * [...single.reportProgress("abc", (progress) => reports.push(progress))]; // => ["a", "b", "c"]
 * reports.filter(({ done }) => done).map(({ count }) => count); // => [3]
 * ```
 *
 * It reports at most once every `intervalMs` (500 by default), counted from the first read. It uses
 * no timer, so there are no reports while no items arrive.
 *
 * When the input ends, it reports once more, with `done: true`. That last report is not sent after
 * an error or an early exit: use `finalize` to handle those.
 */
export function reportProgress<S extends Source>(
  data: S,
  report: (progress: Progress) => unknown,
  options: ProgressOptions = {},
): Generator<ItemOf<S>, void> {
  const [step, reportEnd] = metering<ItemOf<S>>("single.reportProgress", report, options);
  return finalize(runStep("single.reportProgress", data, step), reportEnd);
}

/**
 * Like {@link reportProgress}, awaiting each report.
 *
 * @example
 * ```ts
 * let total = 0;
 * await reduce.toCountAsync(single.reportProgressAsync("abc", ({ count }) => (total = count)));
 * total; // => 3
 * ```
 */
export function reportProgressAsync<S extends AsyncSource>(
  data: S,
  report: (progress: Progress) => unknown,
  options: ProgressOptions = {},
): AsyncGenerator<AsyncItemOf<S>, void> {
  const [step, reportEnd] = metering<AsyncItemOf<S>>("single.reportProgressAsync", report, options);
  return finalizeAsync(runStepAsync("single.reportProgressAsync", data, step), reportEnd);
}

function metering<T>(
  operation: string,
  report: (progress: Progress) => unknown,
  options: ProgressOptions,
): [Step<T, T>, Callback<Ending>] {
  checkFunction(operation, "report", report);
  checkObject(operation, "options", options);
  const { intervalMs = 500 } = options;
  checkAmount(operation, "intervalMs", intervalMs);
  let count = 0;
  let startedAt: number | undefined;
  let reportedAtMs = 0;
  function reportIfDue(done: boolean): unknown {
    const elapsedMs = hostTime() - startedAt!;
    if (!done && elapsedMs - reportedAtMs < intervalMs) return;
    reportedAtMs = elapsedMs;
    return report({ count, elapsedMs, perSecond: elapsedMs && (count * 1000) / elapsedMs, done });
  }
  const step: Step<T, T> = {
    // Asked before every read, so the wait for the first item is on the clock.
    isDone() {
      startedAt ??= hostTime();
      return false;
    },
    callback() {
      count++;
      return reportIfDue(false);
    },
    accept: (item) => item,
  };
  return [step, ({ outcome }) => outcome === "end" && reportIfDue(true)];
}
