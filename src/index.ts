export * as collect from "./collect/index.js";
export * as combinatorics from "./combinatorics/index.js";
export * as flow from "./flow/index.js";
export * as infinite from "./infinite/index.js";
export * as math from "./math/index.js";
export * as multi from "./multi/index.js";
export * as random from "./random/index.js";
export * as reduce from "./reduce/index.js";
export * as set from "./set/index.js";
export * as single from "./single/index.js";
export * as summary from "./summary/index.js";
export * as transform from "./transform/index.js";

// `collect` and `random` keep their prefix, as their names need it.
export * from "./combinatorics/index.js";
export * from "./flow/index.js";
export * from "./infinite/index.js";
export * from "./math/index.js";
export * from "./multi/index.js";
export * from "./reduce/index.js";
export * from "./set/index.js";
export * from "./single/index.js";
export * from "./summary/index.js";
export * from "./transform/index.js";
// Two namespaces have each of these names.
export { cartesianProduct, cartesianProductAsync } from "./combinatorics/index.js";
export { repeat, repeatAsync } from "./repeat.js";

export { AsyncStream } from "./stream/asyncStream.js";
export { Stream } from "./stream/stream.js";
export { ValueMap } from "./core/containers/valueMap.js";
export { ValueSet } from "./core/containers/valueSet.js";
export { byValue } from "./byValue.js";
export { equals } from "./core/values/equality.js";
export { compare } from "./core/values/order.js";
export { InvalidArgumentError, LengthError, TimeoutError } from "./core/arguments/errors.js";

export type { Collector } from "./core/engine/collector.js";
export type { Statistics } from "./collect/statistics.js";
export type { ByValue } from "./core/values/byValue.js";
export type { Numeric, NumericString } from "./core/values/numbers.js";
export type { Comparable, Comparator, OrderKey } from "./core/values/order.js";
export type { AsyncItemOf, AsyncSource, ItemOf, Pair, Source } from "./core/types.js";
export type { Chunk } from "./core/values/text.js";
export type { Channel } from "./flow/channel.js";
export type { Page } from "./flow/paginate.js";
export type { AsyncZipTuple, ZipTuple } from "./multi/zip.js";
export type { Rng } from "./random/internal/rng.js";
export type { Ending } from "./single/internal/ending.js";
export type { AsyncFlatMapper, FlatMapper } from "./single/flatMap.js";
export type { Marked } from "./single/markEnds.js";
export type { Progress } from "./single/reportProgress.js";
export type { AsyncSortKey, SortKey } from "./single/sortBy.js";
export type { Attempt } from "./core/values/attempt.js";
export type { AsyncCached, Cached } from "./transform/cache.js";
export type { AsyncPeekable, Peekable } from "./transform/peekable.js";

export { createPipe } from "./pipe/createPipe.js";
export type {
  First,
  Last,
  Pipe,
  PipeOperation,
  PipeOperationSequence,
} from "./pipe/internal/types.js";
