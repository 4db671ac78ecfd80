import { checkFunction } from "../core/arguments/checks.js";
import type { Failure } from "../core/arguments/errors.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { isSkip, SKIP, type Skip } from "../core/engine/markers.js";
import { openAsync } from "../core/engine/open.js";
import { isThenable } from "../core/guards.js";
import type { AsyncItemOf, AsyncSource } from "../core/types.js";
import { LatestCursor } from "./internal/latestCursor.js";
import type { CallContext, ConcurrentCallback } from "./internal/options.js";

/**
 * Map each item with an async function, and cancel the running call when a new item arrives. Use it
 * when only the latest result matters, as in a search box.
 *
 * @example
 * ```ts
 * const search = async (text: string) => `results for ${text}`;
 * await transform.toArrayAsync(flow.mapLatest(["t", "te", "tea"], search)); // => ["results for tea"]
 * ```
 *
 * The mapper gets `{ signal, index }` as its second argument, and each call has its own signal. A
 * new item aborts the running call's signal, and that call's result or error is dropped. Stopping
 * early also aborts the latest signal. When the source ends or throws, the last call is allowed to
 * finish first.
 *
 * After the first read, it keeps reading the source while the consumer is busy. The result of a
 * finished call is never dropped: reading pauses until the consumer takes it.
 */
export function mapLatest<S extends AsyncSource, R>(
  data: S,
  mapper: (item: AsyncItemOf<S>, context: CallContext) => R,
): AsyncGenerator<Awaited<R>, void> {
  checkFunction("flow.mapLatest", "mapper", mapper);
  return new MapLatestCursor(openAsync("flow.mapLatest", data), mapper);
}

class MapLatestCursor<T, R> extends LatestCursor<T, Awaited<R>> {
  /** The index of the call whose outcome counts. */
  private running: number | undefined = undefined;
  private result: Awaited<R> | Skip = SKIP;
  private failure: Failure | undefined = undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly mapper: ConcurrentCallback<T, R>,
  ) {
    super(input);
  }

  protected get hasOutcome(): boolean {
    return !isSkip(this.result) || this.failure !== undefined;
  }

  protected get isRunning(): boolean {
    return this.running !== undefined;
  }

  protected poll(): Outcome<Awaited<R>> {
    const { result, failure } = this;
    if (failure) throw failure.error;
    if (isSkip(result)) return this.isRunning ? SKIP : this.prefetcher.endOrThrow();
    this.result = SKIP;
    this.readOn();
    return result;
  }

  protected dropCall(): void {
    this.running = undefined;
  }

  protected call(item: T, context: CallContext): void {
    const { mapper } = this;
    try {
      const result = mapper(item, context);
      if (isThenable(result)) this.follow(Promise.resolve<R>(result), context.index);
      else this.result = result as Awaited<R>;
    } catch (error) {
      this.failure = { error };
    }
  }

  private follow(call: Promise<Awaited<R>>, index: number): void {
    const settle = (result: Awaited<R> | Skip, failure?: Failure) => {
      if (this.running !== index) return;
      this.running = undefined;
      this.result = result;
      this.failure = failure;
      this.wake();
    };
    this.running = index;
    this.work.add(call);
    call.then(settle, (error) => settle(SKIP, { error }));
  }
}
