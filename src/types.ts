// `iterwise/types`: every type that a result can mention, so that a user's `--declaration` can name it.
// It repeats the root's types, for programs that import only a subpath.
export type { ItemFor, ResultsOf } from "./collect/all.js";
export type { IfBoolean, Kept } from "./collect/filtering.js";
export type { Accumulator, Collector } from "./core/engine/collector.js";
export type { Statistics } from "./collect/statistics.js";
export type { Closable, Closing } from "./core/host/disposal.js";
export type {
  AsyncItemOf,
  AsyncSource,
  AsyncSourceOf,
  Callback,
  AnyValue,
  HasReader,
  Hint,
  IfIndistinct,
  ItemOf,
  MaybePromise,
  NotInferred,
  Pair,
  SettledIterable,
  Source,
  SourceOf,
  Truthy,
  Tuple,
  WithoutSymbols,
} from "./core/types.js";
export type { Attempt } from "./core/values/attempt.js";
export type { ByValue, ItemByValue } from "./core/values/byValue.js";
export type { Fractions, Quantiles } from "./core/values/distribution.js";
export type { NumberOf, Numeric, NumericString, Real } from "./core/values/numbers.js";
export type { Comparable, Comparator, OrderKey, Quantity } from "./core/values/order.js";
export type { Chunk, TextOptions } from "./core/values/text.js";
export type { BufferOptions } from "./flow/buffer.js";
export type { Channel } from "./flow/channel.js";
export type { CrawlContext, CrawlOptions } from "./flow/crawl.js";
export type { FromEventOptions } from "./flow/fromEvent.js";
export type {
  EventEmitterLike,
  EventOf,
  EventTargetLike,
  HandledEvent,
} from "./flow/internal/eventSources.js";
export type {
  CallContext,
  ConcurrencyOptions,
  ForEachConcurrentOptions,
  MapConcurrentOptions,
} from "./flow/internal/options.js";
export type {
  ForeignReadable,
  HostCompositionEvent,
  HostEvent,
  NodeByteTransform,
  NodeTransform,
  PlainReadable,
  PlainSignal,
  Signal,
  WebReadable,
  WebTransform,
  WebWriter,
} from "./flow/internal/platform.js";
export type { Page, PageFetcher } from "./flow/paginate.js";
export type { ThrottleOptions } from "./flow/throttle.js";
export type { TimeoutOptions } from "./flow/timeout.js";
export type { FullRow } from "./multi/fullJoin.js";
export type { Columns } from "./multi/unzip.js";
export type { AsyncZipTuple, ZipTuple } from "./multi/zip.js";
export type {
  AsyncStepSource,
  Called,
  InPipe,
  PipeStep,
  StepSource,
} from "./pipe/internal/stepTypes.js";
export type {
  EmptyPipe,
  First,
  Last,
  Pipe,
  PipeOperation,
  PipeOperationSequence,
  PipeWithSteps,
} from "./pipe/internal/types.js";
export type { Rng } from "./random/internal/rng.js";
export type { AsyncRecovered, Recovered } from "./single/catchError.js";
export type { FinalizeOptions } from "./single/finalize.js";
export type { AsyncFlatMapper, AsyncSpread, FlatMapper, Self, Spread } from "./single/flatMap.js";
export type { AsyncFlattened, AsyncMemberOf, Flattened, MemberOf } from "./single/flatten.js";
export type { Group, GroupKey, ItemKeyFor } from "./single/groupBy.js";
export type { Ending } from "./single/internal/ending.js";
export type { LinesOptions } from "./single/internal/lineSplitter.js";
export type { AsyncSequence, Sequence } from "./single/internal/sequences.js";
export type { Bounds } from "./single/islice.js";
export type { KeyOf } from "./single/keys.js";
export type { Marked } from "./single/markEnds.js";
export type { Progress, ProgressOptions } from "./single/reportProgress.js";
export type { AsyncSortKey, SortKey, SortKeyOptions } from "./single/sortBy.js";
export type { ValueOf } from "./single/values.js";
export type { BestFirstOptions, WalkOptions } from "./single/walk.js";
export type { AsyncCached, Cached, Replayable } from "./transform/cache.js";
export type { AsyncPeekable, Peekable } from "./transform/peekable.js";
export type { PartOf } from "./transform/toMap.js";
