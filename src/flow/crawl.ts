import { checkOptionalFunction } from "../core/arguments/checks.js";
import { addIfNew, setFor } from "../core/containers/keyed.js";
import { Queue } from "../core/containers/queue.js";
import type { AsyncCursor } from "../core/engine/async/cursor.js";
import type { Outcome } from "../core/engine/async/wait.js";
import { END, isSkip, SKIP, type Skip } from "../core/engine/markers.js";
import { openAsync } from "../core/engine/open.js";
import { isThenable } from "../core/guards.js";
import { keepForLater } from "../core/host/promises.js";
import type { AsyncItemOf, AsyncSource, MaybePromise } from "../core/types.js";
import { FlowCursor } from "./internal/flowCursor.js";
import { checkConcurrent, type CallContext, type ConcurrencyOptions } from "./internal/options.js";
import { PoolCursor } from "./internal/pool.js";
import { Prefetcher } from "./internal/prefetcher.js";
import { StarvationGuard } from "./internal/starvationGuard.js";

const OPERATION = "flow.crawl";

/** The second argument of `crawl`'s callback. */
export interface CrawlContext<T> extends CallContext {
  /**
   * Queue another job, without waiting. Throws if the `visit` call that received it has finished.
   */
  add(this: void, item: T): void;
}

export interface CrawlOptions<T = unknown> extends ConcurrencyOptions {
  /** Identifies an item. A seed or an added item is skipped if its key has been seen before. */
  readonly key?: ((item: T) => unknown) | undefined;
}

/**
 * Run jobs that can add more jobs, as a web crawler does, and yield the results as they finish.
 * `visit` is called for each seed, and for each item that it passes to `add`. Up to `concurrency`
 * calls run at once.
 *
 * @example
 * ```ts
 * const links: Record<string, string[]> = { home: ["blog", "shop"], blog: ["home", "shop"] };
 * const pages = flow.crawl(
 *   ["home"],
 *   async (page, { add }) => {
 *     for (const link of links[page] ?? []) add(link);
 *     return page;
 *   },
 *   { concurrency: 4, key: (page) => page },
 * );
 * await transform.toArrayAsync(pages); // => ["home", "blog", "shop"]
 * ```
 *
 * The run ends when there are no more seeds, and no job is waiting or running. Added items run in
 * the order in which they were added, before any more seeds are read. `add` never waits, so it
 * cannot deadlock. A slow consumer does delay the start of new jobs.
 *
 * Pass `key` to skip items whose key has been seen before. It may be async, or wrapped in
 * {@link byValue}. Holds all the keys, and the items that are waiting.
 *
 * Errors and early exits work as in {@link mapConcurrent} with `ordered: false`: one failed call ends
 * the run, and aborts the others. To keep going, catch the error in `visit` and return it as a result.
 */
export function crawl<S extends AsyncSource, R>(
  seeds: S,
  visit: (item: AsyncItemOf<S>, context: CrawlContext<AsyncItemOf<S>>) => R,
  options: CrawlOptions<AsyncItemOf<S>>,
): AsyncGenerator<Awaited<R>, void> {
  checkConcurrent(OPERATION, "visit", visit, options);
  checkOptionalFunction(OPERATION, "key", options.key);
  const { concurrency, signal } = options;
  const jobs = new JobCursor(openAsync(OPERATION, seeds, "seeds"), options);
  const run = (item: AsyncItemOf<S>, { signal, index }: CallContext) =>
    jobs.run((add) => visit(item, { signal, index, add }));
  return new PoolCursor(jobs, run, { concurrency, signal, ordered: false });
}

/** An item to visit, or `SKIP` for one that was seen. It is a promise while its key is. */
type Job<T> = MaybePromise<T | Skip>;

/** The input of the pool: the added items and the seeds. It ends once no call is left to add any. */
class JobCursor<T> extends FlowCursor<T> {
  private readonly added = new Queue<Job<T>>();
  private readonly seeds: Prefetcher<T>;
  private readonly key: CrawlOptions<T>["key"];
  private readonly seen: Set<unknown>;
  /** Jobs that the pool has taken, and whose calls have not settled. */
  private unfinished = 0;

  constructor(seeds: AsyncCursor<T>, { key, signal }: CrawlOptions<T>) {
    super([seeds]);
    this.seeds = new Prefetcher(this, seeds, this.wake, signal && new StarvationGuard(this));
    this.key = key;
    this.seen = setFor(key);
  }

  /** Runs the call for a job, with an `add` that works until the call settles. */
  run<R>(call: (add: (item: T) => void) => R): R | Promise<Awaited<R>> {
    let hasSettled = false;
    const add = (item: T) => {
      if (hasSettled) throw new Error(`${OPERATION}: add was called after its visit had settled`);
      if (!this.isStopped) this.add(item);
    };
    const onSettled = () => {
      hasSettled = true;
      if (--this.unfinished === 0) this.wakeSoon();
    };
    let pending: Promise<Awaited<R>> | undefined;
    try {
      const result = call(add);
      if (!isThenable(result)) return result;
      return (pending = Promise.resolve<R>(result));
    } finally {
      if (pending) pending.then(onSettled, onSettled);
      else onSettled();
    }
  }

  protected poll(): Outcome<T> {
    const { added, seeds } = this;
    while (!seeds.failure && (added.size > 0 || seeds.read())) {
      const job = added.size > 0 ? added.take() : this.jobFor(seeds.take());
      if (isThenable(job)) return this.waitFor(job, (settled) => this.handOut(settled));
      if (!isSkip(job)) return this.handOut(job);
    }
    if (seeds.failure) throw seeds.failure.error;
    return seeds.isOver && this.unfinished === 0 ? END : SKIP;
  }

  private add(item: T): void {
    const job = this.jobFor(item);
    if (isSkip(job)) return;
    this.added.push(keepForLater(job));
    this.wakeSoon();
  }

  private jobFor(item: MaybePromise<T>): Job<T> {
    if (isThenable(item)) return Promise.resolve(item).then((settled) => this.jobFor(settled));
    const { key: keyOf } = this;
    if (!keyOf) return item;
    const ifNew = (key: unknown) => (addIfNew(this.seen, key) ? item : SKIP);
    const key = keyOf(item);
    return isThenable(key) ? Promise.resolve(key).then(ifNew) : ifNew(key);
  }

  private handOut(job: T | Skip): T | Skip {
    if (!isSkip(job)) this.unfinished++;
    return job;
  }
}
