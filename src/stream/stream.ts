import { checkFunction } from "../core/arguments/checks.js";
import { openChain } from "../core/engine/chainCursor.js";
import { open } from "../core/engine/open.js";
import {
  detailsOf,
  FACTORY,
  leftToClose,
  RECIPE,
  type Recipe,
  type StepDetails,
} from "../core/engine/recipe.js";
import { closerOf } from "../core/engine/unread.js";
import { isSequence } from "../core/guards.js";
import { withClose, type Closing } from "../core/host/disposal.js";
import { hideFields } from "../core/host/hideFields.js";
import type { ItemOf, NotInferred, Source, SourceOf, Tuple } from "../core/types.js";
import type { Real } from "../core/values/numbers.js";
import * as infinite from "../infinite/index.js";
import * as math from "../math/index.js";
import * as random from "../random/index.js";
import type { Rng } from "../random/internal/rng.js";
import type { Cached } from "../transform/cache.js";
import * as transform from "../transform/index.js";
import { AsyncStream } from "./asyncStream.js";
import { flattenChain } from "./internal/flattenChain.js";
import { joinGroups } from "./internal/groups.js";
import { peekStream } from "./internal/peekStream.js";
import { pipe } from "./internal/pipe.js";
import { runTerminal, startFinalized } from "./internal/refusal.js";
import { ArrangingMethods } from "./sync/arranging.js";
import type { Operation, OperationWith } from "./sync/base.js";
import { ChunkingMethods } from "./sync/chunking.js";
import { CombinatoricsMethods } from "./sync/combinatorics.js";
import { CombiningMethods } from "./sync/combining.js";
import { GatheringMethods } from "./sync/gathering.js";
import { HelperMethods } from "./sync/helpers.js";
import { MappingMethods } from "./sync/mapping.js";
import { MeasuringMethods } from "./sync/measuring.js";
import { ReducingMethods } from "./sync/reducing.js";
import { RunningMethods } from "./sync/running.js";
import { SearchingMethods } from "./sync/searching.js";
import { SelectingMethods } from "./sync/selecting.js";
import { SetMethods } from "./sync/sets.js";
import { TestingMethods } from "./sync/testing.js";
import { WatchingMethods } from "./sync/watching.js";

/**
 * A lazy pipeline with chainable methods.
 *
 * @example
 * ```ts
 * const squares = Stream.of([1, 2, 3]).map((n) => n * n);
 * squares.toSum(); // => 14
 * squares.filter((n) => n > 1).toArray(); // => [4, 9]
 * ```
 *
 * A method such as `map` returns a new stream, and leaves the original unchanged. Nothing is read,
 * and no argument is checked, until you run the stream with a loop or a method such as `toArray`.
 * You can run it many times, and each run opens the source again.
 */
export class Stream<T> {
  /** A run is `operation(input)`. */
  private constructor(
    private readonly operation: (input: never) => Generator<T, void>,
    private readonly input?: unknown,
    private readonly details?: StepDetails,
  ) {}

  protected get [RECIPE](): Recipe {
    return { ...this.details, input: this.input };
  }

  /** What a method hands to its function: the source itself after `of`, else the stream. */
  private get items(): Iterable<T> {
    const { operation, input } = this;
    const isSource = operation === openOf || operation === openFrom;
    return isSource && isSequence(input) ? (input as Iterable<T>) : this;
  }

  /**
   * Create a stream from a source. If the source is an iterator, a second run does not restart it:
   * use {@link Stream.ofFactory} for that.
   *
   * You can give the item type as a type argument, as in `of<string>([])`. That does not work for
   * an item type that could itself be a source, such as an array or an object type. Use
   * {@link Stream.from} for those.
   *
   * @example
   * ```ts
   * Stream.of(new Set([1, 2])).toArray(); // => [1, 2]
   * ```
   */
  static of<T = never, S extends Source = never>(
    data: SourceOf<T, S>,
  ): Stream<ItemOf<S> | ItemOf<NotInferred<T>>> {
    return new Stream(openOf<never>, data, detailsOf(data));
  }

  /**
   * Like {@link Stream.of}, named after `Iterator.from`. Its type argument is always the item type.
   *
   * @example
   * ```ts
   * Stream.from<number[]>([[1], [2]]).toArray(); // => [[1], [2]]
   * ```
   */
  static from<T>(data: Iterable<T> | Iterator<T>): Stream<T>;
  static from<S extends Source>(data: S): Stream<ItemOf<S>>;
  static from(data: Source): Stream<unknown> {
    return new Stream(openFrom, data, detailsOf(data));
  }

  /**
   * A stream without items.
   *
   * @example
   * ```ts
   * Stream.ofEmpty().toArray(); // => []
   * ```
   */
  static ofEmpty<T = never>(): Stream<T> {
    return Stream.of<T[]>([]);
  }

  /**
   * A stream that calls `factory` for a fresh source on every run.
   *
   * @example
   * ```ts
   * Stream.ofFactory(() => [1, 2].values()).toArray(); // => [1, 2]
   * ```
   */
  static ofFactory<S extends Source>(factory: () => S): Stream<ItemOf<S>> {
    return new Stream(() => {
      checkFunction("Stream.ofFactory", "factory", factory);
      return open("Stream.ofFactory", factory(), "factory()");
    }, FACTORY);
  }

  /**
   * Count forever, from 1 by default. See {@link infinite.count}.
   *
   * @example
   * ```ts
   * Stream.ofCount().limit(3).toArray(); // => [1, 2, 3]
   * ```
   */
  static ofCount(start?: number, step?: number): Stream<number>;
  static ofCount(start: bigint, step?: bigint): Stream<bigint>;
  static ofCount(start?: Real, step?: Real): Stream<Real> {
    return new Stream(() => infinite.count(start as number, step as number));
  }

  /**
   * From `start` up to, but not including, `stop`. See {@link math.range}.
   *
   * @example
   * ```ts
   * Stream.ofRange(0, 6, 2).toArray(); // => [0, 2, 4]
   * ```
   */
  static ofRange(start: number, stop?: number, step?: number): Stream<number>;
  static ofRange(start: bigint, stop?: bigint | number, step?: bigint): Stream<bigint>;
  static ofRange(start: Real, stop?: Real, step?: Real): Stream<Real> {
    return new Stream(() => math.range(start as number, stop as number, step as number));
  }

  /**
   * The items of `data`, over and over. See {@link infinite.cycle}.
   *
   * @example
   * ```ts
   * Stream.ofCycle([1, 2], 2).toArray(); // => [1, 2, 1, 2]
   * ```
   */
  static ofCycle<S extends Source>(data: S, times?: number): Stream<ItemOf<S>> {
    return new Stream(() => infinite.cycle(data, times), data, detailsOf(data));
  }

  /**
   * Repeat one item forever. See {@link infinite.repeat}.
   *
   * @example
   * ```ts
   * Stream.ofRepeat("a").limit(2).toArray(); // => ["a", "a"]
   * ```
   */
  static ofRepeat<T>(item: T): Stream<T> {
    return new Stream(() => infinite.repeat(item));
  }

  /**
   * `seed`, `next(seed)`, and so on. See {@link infinite.iterate}.
   *
   * @example
   * ```ts
   * Stream.ofIterate(1, (n) => n * 2).limit(4).toArray(); // => [1, 2, 4, 8]
   * ```
   */
  static ofIterate<T>(seed: T, next: (item: T) => T): Stream<T> {
    return new Stream(() => infinite.iterate(seed, next));
  }

  /**
   * The items that `step` generates from a state. See {@link infinite.unfold}.
   *
   * @example
   * ```ts
   * Stream.ofUnfold(2, (n) => (n ? [`#${n}`, n - 1] : undefined)).toArray(); // => ["#2", "#1"]
   * ```
   */
  static ofUnfold<State, T>(
    state: State,
    step: (state: State) => readonly [T, State] | undefined,
  ): Stream<T> {
    return new Stream(() => infinite.unfold(state, step));
  }

  /**
   * Random booleans. See {@link random.booleans}.
   *
   * @example
   * ```ts
   * Stream.ofBooleans(2, random.seeded(1)).toArray(); // => [false, false]
   * ```
   */
  static ofBooleans(repetitions?: number, rng?: Rng): Stream<boolean> {
    return new Stream(() => random.booleans(repetitions, rng));
  }

  /**
   * Random numbers in [0, 1). See {@link random.percentage}.
   *
   * @example
   * ```ts
   * Stream.ofPercentage(5).allMatch((n) => n >= 0 && n < 1); // => true
   * ```
   */
  static ofPercentage(repetitions?: number, rng?: Rng): Stream<number> {
    return new Stream(() => random.percentage(repetitions, rng));
  }

  /**
   * Random integers, both ends included. See {@link random.integers}.
   *
   * @example
   * ```ts
   * Stream.ofIntegers(1, 6, 3, random.seeded(1)).toArray(); // => [5, 5, 2]
   * ```
   */
  static ofIntegers(min: number, max: number, repetitions?: number, rng?: Rng): Stream<number> {
    return new Stream(() => random.integers(min, max, repetitions, rng));
  }

  /** Start a run. */
  [Symbol.iterator](): Generator<T, void> {
    if (this.details?.hasFinalizer)
      return startFinalized(this, this.operation, this.input as never);
    return this.operation(this.input as never);
  }

  /**
   * Add your own step: any function that takes an iterable and returns a source, such as a
   * generator function.
   *
   * @example
   * ```ts
   * Stream.of([1, 2, 1]).pipe((items) => new Set(items)).toArray(); // => [1, 2]
   * ```
   *
   * @example
   * ```ts
   * function* twice<T>(items: Iterable<T>) {
   *   for (const item of items) yield* [item, item];
   * }
   * Stream.of("ab").pipe(twice).toJoined(""); // => "aabb"
   * ```
   */
  pipe<S extends Source>(operation: (items: Stream<T>) => S): Stream<ItemOf<S>> {
    return this.via((items) => pipe(items, operation, (run) => Stream.ofFactory(run)));
  }

  /**
   * Give `callback` a second stream of the same items. It is called at the first read of each run.
   * The source is read only once for both streams, so items stay in memory for as long as you keep
   * the second stream.
   *
   * @example
   * ```ts
   * let n = 0; Stream.of("ab").peekStream((same) => (n = same.toCount())).toArray(); n; // => 2
   * ```
   *
   * @example
   * ```ts
   * let count = 0;
   * const counted = Stream.of([5, 6].values()).peekStream((same) => (count = same.toCount()));
   * counted.toSum(); // => 11
   * count; // => 2
   * ```
   */
  peekStream(callback: (items: Stream<T>) => unknown): Stream<T> {
    return this.via((items) => peekStream(items, callback, (run) => Stream.ofFactory(run)));
  }

  /**
   * Split into `count` single-use streams that share one run, which starts now. See
   * {@link transform.tee}.
   *
   * @example
   * ```ts
   * Stream.of([1, 2].values()).tee(2).map((branch) => branch.toSum()); // => [3, 3]
   * ```
   */
  tee<Count extends number>(count: Count): Tuple<Stream<T>, Count> {
    const branches = this.terminal((items) => transform.tee(items, count as number));
    return branches.map((branch) => Stream.of(branch)) as Tuple<Stream<T>, Count>;
  }

  /**
   * Cache the items of one run, so that later runs replay them. `close()` closes the source. See
   * {@link transform.cache}.
   *
   * @example
   * ```ts
   * const kept = Stream.of([1, 2].values()).cache(); [kept.toSum(), kept.toSum()]; // => [3, 3]
   * ```
   */
  cache(): Stream<T> & Closing<"dispose", void> {
    let cached: Cached<T> | undefined;
    const start = (): Cached<T> => (cached ??= transform.cache(this.items));
    const close = (): void =>
      (cached ??= transform.cache(closerOf(leftToClose([this], new Set(), "all")))).close();
    return withClose(new Stream(() => start()[Symbol.iterator]()), "dispose", close);
  }

  /**
   * Convert to an {@link AsyncStream}, which awaits items and the results of callbacks.
   *
   * @example
   * ```ts
   * await Stream.of([1, 2]).toAsync().map(async (n) => -n).toArray(); // => [-1, -2]
   * ```
   */
  toAsync(): AsyncStream<Awaited<T>> {
    return AsyncStream.of(this.items);
  }

  protected via<R>(operation: Operation<T, R>, details?: StepDetails): Stream<R> {
    const { items } = this;
    return new Stream(operation, items, (details ?? this.details) && detailsOf(items, details));
  }

  protected viaWith<const Inputs extends readonly unknown[], R>(
    inputs: Inputs,
    operation: OperationWith<T, Inputs, Generator<R, void>>,
  ): Stream<R> {
    return this.via((items) => operation([items, ...inputs]), { others: inputs });
  }

  protected terminal<R>(operation: (items: Iterable<T>) => R): R {
    return this.details?.hasFinalizer ? runTerminal(this.items, operation) : operation(this.items);
  }

  protected terminalWith<const Inputs extends readonly unknown[], R>(
    inputs: Inputs,
    operation: OperationWith<T, Inputs, R>,
  ): R {
    return runTerminal(this.items, (items) => operation([items, ...inputs]), inputs);
  }

  protected chained<R>(before: unknown[], after: unknown[]): Stream<R> {
    const chain = [...before, this.items, ...after];
    const chainOf = (source: unknown) =>
      source instanceof Stream ? source.details?.chain : undefined;
    const run = () => openChain("multi.chain", flattenChain(chain, chainOf) as Source[]);
    return this.via(run, { others: [...before, ...after], chain }) as Stream<R>;
  }
}

export interface Stream<T>
  extends
    MappingMethods<T>,
    WatchingMethods<T>,
    RunningMethods<T>,
    SelectingMethods<T>,
    ChunkingMethods<T>,
    ArrangingMethods<T>,
    CombinatoricsMethods<T>,
    CombiningMethods<T>,
    SetMethods<T>,
    GatheringMethods<T>,
    ReducingMethods<T>,
    SearchingMethods<T>,
    MeasuringMethods<T>,
    TestingMethods<T>,
    HelperMethods<T> {}

joinGroups(Stream, [
  MappingMethods,
  WatchingMethods,
  RunningMethods,
  SelectingMethods,
  ChunkingMethods,
  ArrangingMethods,
  CombinatoricsMethods,
  CombiningMethods,
  SetMethods,
  GatheringMethods,
  ReducingMethods,
  SearchingMethods,
  MeasuringMethods,
  TestingMethods,
  HelperMethods,
]);

hideFields(Stream, "Stream");

const openOf = <T>(data: Iterable<T>) => open("Stream.of", data);
const openFrom = (data: Source) => open("Stream.from", data);
