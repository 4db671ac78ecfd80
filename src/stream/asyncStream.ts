import { checkFunction } from "../core/arguments/checks.js";
import { openChainAsync } from "../core/engine/chainCursor.js";
import { Start } from "../core/engine/failedStart.js";
import { openAsync } from "../core/engine/open.js";
import {
  detailsOf,
  FACTORY,
  leftToClose,
  RECIPE,
  type Recipe,
  type StepDetails,
} from "../core/engine/recipe.js";
import { asyncCloserOf } from "../core/engine/unread.js";
import { isAsyncSequence, isThenable } from "../core/guards.js";
import { withClose, type Closing } from "../core/host/disposal.js";
import { hideFields } from "../core/host/hideFields.js";
import { deferWithoutStarting } from "../core/host/promises.js";
import { protect, protectEagerly } from "../core/host/protection.js";
import type {
  AsyncItemOf,
  AsyncSource,
  AsyncSourceOf,
  MaybePromise,
  NotInferred,
  SettledIterable,
  Tuple,
} from "../core/types.js";
import type { Real } from "../core/values/numbers.js";
import type { FromEventOptions } from "../flow/fromEvent.js";
import * as flow from "../flow/index.js";
import type { EventEmitterLike, EventOf, EventTargetLike } from "../flow/internal/eventSources.js";
import type { PageFetcher } from "../flow/paginate.js";
import * as infinite from "../infinite/index.js";
import * as math from "../math/index.js";
import * as random from "../random/index.js";
import type { Rng } from "../random/internal/rng.js";
import type { AsyncCached } from "../transform/cache.js";
import * as transform from "../transform/index.js";
import { AsyncArrangingMethods } from "./async/arranging.js";
import type { AsyncOperation, AsyncOperationWith } from "./async/base.js";
import { AsyncChunkingMethods } from "./async/chunking.js";
import { AsyncCombinatoricsMethods } from "./async/combinatorics.js";
import { AsyncCombiningMethods } from "./async/combining.js";
import { AsyncFlowMethods } from "./async/flowing.js";
import { AsyncGatheringMethods } from "./async/gathering.js";
import { AsyncHelperMethods } from "./async/helpers.js";
import { AsyncMappingMethods } from "./async/mapping.js";
import { AsyncMeasuringMethods } from "./async/measuring.js";
import { AsyncReducingMethods } from "./async/reducing.js";
import { AsyncRunningMethods } from "./async/running.js";
import { AsyncSearchingMethods } from "./async/searching.js";
import { AsyncSelectingMethods } from "./async/selecting.js";
import { AsyncSetMethods } from "./async/sets.js";
import { AsyncTestingMethods } from "./async/testing.js";
import { AsyncWatchingMethods } from "./async/watching.js";
import { chainListening } from "./internal/chainListening.js";
import { flattenChain } from "./internal/flattenChain.js";
import { joinGroups } from "./internal/groups.js";
import { peekStreamAsync } from "./internal/peekStream.js";
import { pipeAsync } from "./internal/pipe.js";
import { finalizeRefusedAsync, runTerminalAsync, startFinalizedAsync } from "./internal/refusal.js";

/**
 * The async version of {@link Stream}. It accepts async sources, and awaits items and the results
 * of callbacks. It also has the operations of `flow`, such as `mapConcurrent`. Methods that run it,
 * such as `toArray`, return promises.
 *
 * @example
 * ```ts
 * const lengths = AsyncStream.of(["a", "bcd"]).map(async (word) => word.length);
 * await lengths.toSum(); // => 4
 * ```
 */
export class AsyncStream<T> {
  /** What a method hands to its function: the source itself after `of`, else the stream. */
  private readonly items: SettledIterable<T>;
  /** Whether it starts from `ofEvent`, and so loses what happens before it is opened. */
  private readsEvents: boolean;

  /** A run is `operation(input)`. */
  private constructor(
    private readonly operation: (input: never) => AsyncGenerator<T, void>,
    private readonly input?: unknown,
    private readonly details: StepDetails | undefined = detailsOf(input),
  ) {
    const isSource = operation === openOf || operation === openFrom;
    const isReadable = isSource && (isAsyncSequence(input) || isThenable(input));
    this.items = isReadable ? (input as SettledIterable<T>) : this;
    this.readsEvents = input instanceof AsyncStream && input.readsEvents;
  }

  protected get [RECIPE](): Recipe {
    return { ...this.details, input: this.input };
  }

  /**
   * Create a stream from a source. If the source is an iterator, a second run does not restart it:
   * use {@link AsyncStream.ofFactory} for that. A type argument works as in {@link Stream.of}.
   *
   * @example
   * ```ts
   * await AsyncStream.of([Promise.resolve(1), 2]).toArray(); // => [1, 2]
   * ```
   */
  static of<T = never, S extends AsyncSource = never>(
    data: AsyncSourceOf<T, S>,
  ): AsyncStream<AsyncItemOf<S> | AsyncItemOf<NotInferred<T>>> {
    protectEagerly(data);
    return new AsyncStream(openOf, data) as AsyncStream<never>;
  }

  /**
   * Like {@link AsyncStream.of}, named after `Iterator.from`. Its type argument is always the item
   * type.
   */
  static from<T>(data: MaybePromise<Iterable<T> | AsyncIterable<T>>): AsyncStream<Awaited<T>>;
  static from<S extends AsyncSource>(data: S): AsyncStream<AsyncItemOf<S>>;
  static from(data: AsyncSource): AsyncStream<unknown> {
    protectEagerly(data);
    return new AsyncStream(openFrom, data);
  }

  /** A stream without items. */
  static ofEmpty<T = never>(): AsyncStream<Awaited<T>> {
    return AsyncStream.of<T[]>([]);
  }

  /** A stream that calls `factory` for a fresh source on every run. */
  static ofFactory<S extends AsyncSource>(factory: () => S): AsyncStream<AsyncItemOf<S>> {
    return new AsyncStream(() => {
      checkFunction("AsyncStream.ofFactory", "factory", factory);
      return openAsync("AsyncStream.ofFactory", factory(), "factory()");
    }, FACTORY);
  }

  /** Count forever, from 1 by default. See {@link infinite.countAsync}. */
  static ofCount(start?: number, step?: number): AsyncStream<number>;
  static ofCount(start: bigint, step?: bigint): AsyncStream<bigint>;
  static ofCount(start?: Real, step?: Real): AsyncStream<Real> {
    return new AsyncStream(() => infinite.countAsync(start as number, step as number));
  }

  /** From `start` up to, but not including, `stop`. See {@link math.rangeAsync}. */
  static ofRange(start: number, stop?: number, step?: number): AsyncStream<number>;
  static ofRange(start: bigint, stop?: bigint | number, step?: bigint): AsyncStream<bigint>;
  static ofRange(start: Real, stop?: Real, step?: Real): AsyncStream<Real> {
    return new AsyncStream(() => math.rangeAsync(start as number, stop as number, step as number));
  }

  /** The items of `data`, over and over. See {@link infinite.cycleAsync}. */
  static ofCycle<S extends AsyncSource>(data: S, times?: number): AsyncStream<AsyncItemOf<S>> {
    protect(data);
    return new AsyncStream(() => infinite.cycleAsync(data, times), data);
  }

  /** Repeat one item forever. See {@link infinite.repeatAsync}. */
  static ofRepeat<T>(item: T): AsyncStream<Awaited<T>> {
    deferWithoutStarting(item);
    return new AsyncStream(() => infinite.repeatAsync(item));
  }

  /** `seed`, `next(seed)`, and so on. See {@link infinite.iterateAsync}. */
  static ofIterate<T>(seed: MaybePromise<T>, next: (item: T) => MaybePromise<T>): AsyncStream<T> {
    deferWithoutStarting(seed);
    return new AsyncStream(() => infinite.iterateAsync(seed, next));
  }

  /** The items that `step` generates from a state. See {@link infinite.unfoldAsync}. */
  static ofUnfold<State, T>(
    state: State,
    step: (state: State) => MaybePromise<readonly [T, State] | undefined>,
  ): AsyncStream<Awaited<T>> {
    return new AsyncStream(() => infinite.unfoldAsync(state, step));
  }

  /** Random booleans. See {@link random.booleansAsync}. */
  static ofBooleans(repetitions?: number, rng?: Rng): AsyncStream<boolean> {
    return new AsyncStream(() => random.booleansAsync(repetitions, rng));
  }

  /** Random numbers in [0, 1). See {@link random.percentageAsync}. */
  static ofPercentage(repetitions?: number, rng?: Rng): AsyncStream<number> {
    return new AsyncStream(() => random.percentageAsync(repetitions, rng));
  }

  /** Random integers, both ends included. See {@link random.integersAsync}. */
  static ofIntegers(
    min: number,
    max: number,
    repetitions?: number,
    rng?: Rng,
  ): AsyncStream<number> {
    return new AsyncStream(() => random.integersAsync(min, max, repetitions, rng));
  }

  /**
   * 0, 1, 2 and so on, one every `ms`. See {@link flow.interval}.
   *
   * @example
   * ```ts
   * await AsyncStream.ofInterval(5).limit(3).toArray(); // => [0, 1, 2]
   * ```
   */
  static ofInterval(ms: number): AsyncStream<number> {
    return new AsyncStream(() => flow.interval(ms));
  }

  /**
   * The items of a paged API. Each run starts at the first page. See {@link flow.paginate}.
   *
   * @example
   * ```ts
   * await AsyncStream.ofPages((page) => ({ items: [page], next: page + 1 }), 1).limit(2).toArray(); // => [1, 2]
   * ```
   */
  static ofPages<Items extends AsyncSource, Position = string>(
    fetchPage: PageFetcher<Items, Position | undefined>,
    firstCursor?: undefined,
  ): AsyncStream<AsyncItemOf<Items>>;
  static ofPages<Items extends AsyncSource, Position = string>(
    fetchPage: PageFetcher<Items, Position | null>,
    firstCursor: null,
  ): AsyncStream<AsyncItemOf<Items>>;
  static ofPages<Items extends AsyncSource, Position>(
    fetchPage: PageFetcher<Items, Position>,
    firstCursor: Position,
  ): AsyncStream<AsyncItemOf<Items>>;
  static ofPages(
    fetchPage: PageFetcher<AsyncSource, unknown>,
    firstCursor?: unknown,
  ): AsyncStream<unknown> {
    return new AsyncStream(() => flow.paginate(fetchPage, firstCursor));
  }

  /**
   * The events of an `EventTarget` or an emitter. Each run starts listening anew. As an input of
   * `chainWith`, it starts when its turn comes. See {@link flow.fromEvent}.
   *
   * @example
   * ```ts
   * (await AsyncStream.ofEvent(AbortSignal.timeout(1), "abort").timeout({ idleMs: 5000 }).toFirst()).type; // => "abort"
   * ```
   */
  static ofEvent<Target extends EventTargetLike, Type extends string>(
    target: Target,
    type: Type,
    options?: FromEventOptions,
  ): AsyncStream<EventOf<Target, Type>>;
  static ofEvent<T = unknown>(
    target: EventTargetLike | EventEmitterLike,
    type: string | symbol,
    options?: FromEventOptions,
  ): AsyncStream<Awaited<T>>;
  static ofEvent(
    target: EventTargetLike | EventEmitterLike,
    type: string | symbol,
    options?: FromEventOptions,
  ): AsyncStream<unknown> {
    const stream = new AsyncStream(() => flow.fromEvent(target, type, options));
    stream.readsEvents = true;
    return stream;
  }

  /** Start a run. */
  [Symbol.asyncIterator](): AsyncGenerator<T, void> {
    if (this.details?.hasFinalizer)
      return startFinalizedAsync(this, this.operation, this.input as never);
    return this.operation(this.input as never);
  }

  /**
   * Add your own step: any function that takes an async iterable and returns a source, such as an
   * async generator function.
   *
   * @example
   * ```ts
   * async function* twice<T>(items: AsyncIterable<T>) {
   *   for await (const item of items) yield* [item, item];
   * }
   * await AsyncStream.of("ab").pipe(twice).toJoined(""); // => "aabb"
   * ```
   */
  pipe<S extends AsyncSource>(
    operation: (items: AsyncStream<T>) => S,
  ): AsyncStream<AsyncItemOf<S>> {
    return this.via((items) => pipeAsync(items, operation, (run) => AsyncStream.ofFactory(run)));
  }

  /**
   * Give `callback` a second stream of the same items, and await it. It is called at the first read
   * of each run. The source is read only once for both streams, so items stay in memory for as long
   * as you keep the second stream.
   *
   * @example
   * ```ts
   * let count = 0;
   * const numbers = AsyncStream.of([5, 6].values());
   * await numbers.peekStream(async (same) => (count = await same.toCount())).toSum(); // => 11
   * count; // => 2
   * ```
   */
  peekStream(callback: (items: AsyncStream<T>) => unknown): AsyncStream<T> {
    return this.via((items) =>
      peekStreamAsync(items, callback, (run) => AsyncStream.ofFactory(run)),
    );
  }

  /**
   * Split into `count` single-use streams that share one run, which starts now. See
   * {@link transform.teeAsync}.
   */
  tee<Count extends number>(count: Count): Tuple<AsyncStream<T>, Count> {
    const start = new Start();
    try {
      const branches = transform.teeAsync(this.items, count as number);
      return branches.map((branch) => AsyncStream.of(branch)) as Tuple<AsyncStream<T>, Count>;
    } catch (error) {
      void finalizeRefusedAsync([this], error, start);
      throw error;
    } finally {
      start.end();
    }
  }

  /**
   * Cache the items of one run, so that later runs replay them. `close()` closes the source. See
   * {@link transform.cacheAsync}.
   */
  cache(): AsyncStream<T> & Closing<"asyncDispose", Promise<void>> {
    let cached: AsyncCached<T> | undefined;
    const start = (): AsyncCached<T> => (cached ??= transform.cacheAsync(this.items));
    const replay = new AsyncStream(
      () => start()[Symbol.asyncIterator]() as AsyncGenerator<T, void>,
    );
    const unread = () => asyncCloserOf(leftToClose([this], new Set(), "all"));
    const close = async () => (cached ??= transform.cacheAsync(unread())).close();
    return withClose(replay, "asyncDispose", close);
  }

  protected via<R>(operation: AsyncOperation<T, R>, details?: StepDetails): AsyncStream<R> {
    const full = detailsOf(this.items, details);
    full?.others?.forEach(protect);
    return new AsyncStream(operation, this.items, full);
  }

  protected viaWith<const Inputs extends readonly unknown[], R>(
    inputs: Inputs,
    operation: AsyncOperationWith<T, Inputs, AsyncGenerator<R, void>>,
  ): AsyncStream<R> {
    return this.via((items) => operation([items, ...inputs]), { others: inputs });
  }

  protected terminal<R>(operation: (items: SettledIterable<T>) => Promise<R>): Promise<R> {
    return this.details?.hasFinalizer
      ? runTerminalAsync(this.items, operation)
      : operation(this.items);
  }

  protected terminalWith<const Inputs extends readonly unknown[], R>(
    inputs: Inputs,
    operation: AsyncOperationWith<T, Inputs, Promise<R>>,
  ): Promise<R> {
    return runTerminalAsync(this.items, (items) => operation([items, ...inputs]), inputs);
  }

  protected chained<R>(before: unknown[], after: unknown[]): AsyncStream<R> {
    if (this.readsEvents && after.length === 0)
      return this.viaWith(before, ([items]) => chainListening(before, items)) as AsyncStream<R>;
    const chain = [...before, this.items, ...after];
    const chainOf = (source: unknown) =>
      source instanceof AsyncStream ? source.details?.chain : undefined;
    const run = () =>
      openChainAsync("multi.chainAsync", flattenChain(chain, chainOf) as AsyncSource[]);
    return this.via(run, { others: [...before, ...after], chain }) as AsyncStream<R>;
  }
}

export interface AsyncStream<T>
  extends
    AsyncMappingMethods<T>,
    AsyncWatchingMethods<T>,
    AsyncRunningMethods<T>,
    AsyncSelectingMethods<T>,
    AsyncChunkingMethods<T>,
    AsyncArrangingMethods<T>,
    AsyncCombinatoricsMethods<T>,
    AsyncCombiningMethods<T>,
    AsyncSetMethods<T>,
    AsyncFlowMethods<T>,
    AsyncGatheringMethods<T>,
    AsyncReducingMethods<T>,
    AsyncSearchingMethods<T>,
    AsyncMeasuringMethods<T>,
    AsyncTestingMethods<T>,
    AsyncHelperMethods<T> {}

joinGroups(AsyncStream, [
  AsyncMappingMethods,
  AsyncWatchingMethods,
  AsyncRunningMethods,
  AsyncSelectingMethods,
  AsyncChunkingMethods,
  AsyncArrangingMethods,
  AsyncCombinatoricsMethods,
  AsyncCombiningMethods,
  AsyncSetMethods,
  AsyncFlowMethods,
  AsyncGatheringMethods,
  AsyncReducingMethods,
  AsyncSearchingMethods,
  AsyncMeasuringMethods,
  AsyncTestingMethods,
  AsyncHelperMethods,
]);

hideFields(AsyncStream, "AsyncStream");

const openOf = (data: AsyncSource) => openAsync("AsyncStream.of", data);
const openFrom = (data: AsyncSource) => openAsync("AsyncStream.from", data);
