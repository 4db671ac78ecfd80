import { expectTypeOf } from "expect-type";
import { AsyncStream, flow, type Channel } from "../../src/index.js";

type Items<T> = AsyncGenerator<T, void>;

declare const numbers: AsyncIterable<number>;
declare const bytes: AsyncIterable<Uint8Array<ArrayBuffer>>;
declare const signal: AbortSignal;
const stream = AsyncStream.of(numbers);
const two = { concurrency: 2 };

expectTypeOf(
  flow.mapConcurrent(numbers, (n, { signal }) => fetch(n.toFixed(), { signal }), {
    ...two,
    signal,
  }),
).toEqualTypeOf<Items<Response>>();
expectTypeOf(
  flow.flatMapConcurrent(numbers, async (n) => [Promise.resolve(`${n}`)], two),
).toEqualTypeOf<Items<string>>();
expectTypeOf(flow.forEachConcurrent(numbers, (n) => n.toFixed(), two)).toEqualTypeOf<
  Promise<void>
>();
expectTypeOf(flow.merge(numbers, "ab")).toEqualTypeOf<Items<number | string>>();
expectTypeOf(flow.mergePriority(numbers, [null])).toEqualTypeOf<Items<number | null>>();
expectTypeOf(flow.buffer(numbers, 1, { overflow: "dropOldest" })).toEqualTypeOf<Items<number>>();
expectTypeOf(flow.chunkwiseTimed(numbers, 2, 5)).toEqualTypeOf<Items<number[]>>();
expectTypeOf(flow.throttle(numbers, { count: 1, intervalMs: 5 })).toEqualTypeOf<Items<number>>();
expectTypeOf(flow.delay([Promise.resolve("a")], 5)).toEqualTypeOf<Items<string>>();
expectTypeOf(flow.interval(5)).toEqualTypeOf<Items<number>>();
expectTypeOf(flow.timeout(numbers, { idleMs: 5 })).toEqualTypeOf<Items<number>>();
expectTypeOf(flow.abortable(flow.channel<Date>({ capacity: 1 }), signal)).toEqualTypeOf<
  Items<Date>
>();
expectTypeOf(flow.channel<Date>({ capacity: 1 })).toEqualTypeOf<Channel<Date>>();
expectTypeOf(flow.through(bytes, new TextDecoderStream())).toEqualTypeOf<Items<string>>();
expectTypeOf(flow.through(numbers, new TransformStream<number, Date>())).toEqualTypeOf<
  Items<Date>
>();
expectTypeOf(flow.toReadableStream(numbers)).toEqualTypeOf<ReadableStream<number>>();

expectTypeOf(stream.mapConcurrent(async (n) => [n], two).toArray()).toEqualTypeOf<
  Promise<number[][]>
>();
expectTypeOf(stream.flatMapConcurrent((n) => n.toFixed(), two).toArray()).toEqualTypeOf<
  Promise<string[]>
>();
expectTypeOf(stream.mergeWith("a").mergePriorityWith([null]).toArray()).toEqualTypeOf<
  Promise<(number | string | null)[]>
>();
expectTypeOf(
  AsyncStream.ofInterval(5)
    .buffer(1)
    .delay(1)
    .throttle({ count: 1, intervalMs: 1 })
    .timeout({})
    .abortable(signal)
    .chunkwiseTimed(2, 5)
    .toArray(),
).toEqualTypeOf<Promise<number[][]>>();
expectTypeOf(
  AsyncStream.of(bytes)
    .through(new DecompressionStream("gzip"))
    .through(new TextDecoderStream())
    .toReadableStream(),
).toEqualTypeOf<ReadableStream<string>>();

// @ts-expect-error The limit has to be chosen.
flow.mapConcurrent(numbers, String, {});
// @ts-expect-error The mapper has to return a source.
stream.flatMapConcurrent((n) => n, two);
// @ts-expect-error There is no such policy.
stream.buffer(1, { overflow: "drop" });
// @ts-expect-error A controller is not a signal.
flow.abortable(numbers, new AbortController());
// @ts-expect-error The transform takes bytes.
flow.through(numbers, new TextDecoderStream());
// @ts-expect-error So it does on a stream.
stream.through(new TextDecoderStream());
// @ts-expect-error The channel carries dates.
flow.channel<Date>({ capacity: 1 }).send(1);

const numbered = flow.paginate(async (page) => ({ items: [`${page}`], next: page + 1 }), 1);
expectTypeOf(numbered).toEqualTypeOf<AsyncGenerator<string, void>>();
AsyncStream.ofPages((cursor) => {
  expectTypeOf(cursor).toEqualTypeOf<string | undefined>();
  return { items: [1], next: cursor ? null : "more" };
}) satisfies AsyncStream<number>;
AsyncStream.ofPages((cursor) => {
  expectTypeOf(cursor).toEqualTypeOf<string | null>();
  return { items: [1], next: cursor ? null : "more" };
}, null) satisfies AsyncStream<number>;
flow.paginate(async (cursor) => ({ items: [1], next: cursor ? null : "more" }), undefined);
flow.paginate(async (after: number | null) => ({ items: [1], next: (after ?? 0) + 1 }), null);
declare function listRows(after?: Date): Promise<{ items: { id: 1 }[]; next?: Date }>;
expectTypeOf(AsyncStream.ofPages(listRows)).toEqualTypeOf<AsyncStream<{ id: 1 }>>();
// @ts-expect-error The next cursor is of another type.
flow.paginate((page) => ({ items: [page], next: "b" }), 1);
// @ts-expect-error There are no items.
flow.paginate(() => ({ data: [1] }));

// Under the `DOM` library alone.
declare const fetched: Response;
expectTypeOf(AsyncStream.of(fetched.body!)).toEqualTypeOf<AsyncStream<Uint8Array<ArrayBuffer>>>();
expectTypeOf(flow.buffer(new ReadableStream<number>(), 1)).toEqualTypeOf<
  AsyncGenerator<number, void>
>();
AsyncStream.of(fetched.body!).lines() satisfies AsyncStream<string>;
AsyncStream.from(fetched.body!) satisfies AsyncStream<Uint8Array>;
