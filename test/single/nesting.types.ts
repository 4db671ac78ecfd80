import { expectTypeOf } from "expect-type";
import {
  AsyncStream,
  collect,
  single,
  Stream,
  type AsyncFlatMapper,
  type FlatMapper,
} from "../../src/index.js";

type Items<T> = Generator<T, void>;
type AsyncItems<T> = AsyncGenerator<T, void>;
type Tree = number | Tree[];
interface Folder {
  name: string;
  folders?: readonly Folder[];
}

declare const trees: readonly Tree[];
declare const cube: readonly number[][][];
declare const pages: AsyncIterable<AsyncIterable<Promise<string[]>>>;
declare const remote: AsyncIterable<number>;
declare const folder: Folder;

expectTypeOf(single.flatMap([1], (n) => [[n]])).toEqualTypeOf<Items<number[]>>();
expectTypeOf(single.flatMap([1], (n) => (n > 0 ? n : ["a"]))).toEqualTypeOf<
  Items<number | string>
>();
expectTypeOf(single.flatMapAsync([1], async () => remote)).toEqualTypeOf<AsyncItems<number>>();
expectTypeOf(single.flatMapAsync(remote, (n) => [Promise.resolve([n])])).toEqualTypeOf<
  AsyncItems<number[]>
>();
expectTypeOf(Stream.of([1]).flatMap((n) => [[n]])).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(AsyncStream.of([1]).flatMap(async (n) => [n])).toEqualTypeOf<AsyncStream<number>>();

const leaves: FlatMapper<Tree, number> = (tree, self) =>
  Array.isArray(tree) ? single.flatMap(tree, self) : tree;
const leavesAsync: AsyncFlatMapper<Tree, number> = async (tree, self) =>
  Array.isArray(tree) ? single.flatMapAsync(tree, self) : [tree];
expectTypeOf(single.flatMap(trees, leaves)).toEqualTypeOf<Items<number>>();
expectTypeOf(single.flatMapAsync(trees, leavesAsync)).toEqualTypeOf<AsyncItems<number>>();
expectTypeOf(Stream.of(trees).flatMap(leaves)).toEqualTypeOf<Stream<number>>();
expectTypeOf<Stream<number>>().toExtend<Stream<number | string>>();

expectTypeOf(single.flatten(cube)).toEqualTypeOf<Items<number>>();
expectTypeOf(single.flatten(cube, 1)).toEqualTypeOf<Items<number[]>>();
expectTypeOf(single.flatten(cube, 0)).toEqualTypeOf<Items<number[][]>>();
expectTypeOf(single.flatten(trees)).toEqualTypeOf<Items<number>>();
expectTypeOf(single.flatten(new Map([[1, [new Set(["a"])]]]))).toEqualTypeOf<Items<string>>();
expectTypeOf(single.flattenAsync(pages)).toEqualTypeOf<AsyncItems<string>>();
expectTypeOf(single.flattenAsync(pages, 1)).toEqualTypeOf<AsyncItems<string[]>>();
expectTypeOf(Stream.of(cube).flatten(1)).toEqualTypeOf<Stream<number[]>>();
expectTypeOf(AsyncStream.of(trees).flatten()).toEqualTypeOf<AsyncStream<number>>();

expectTypeOf(single.walk(folder, ({ folders }) => folders)).toEqualTypeOf<Items<Folder>>();
expectTypeOf(single.walkAsync(Promise.resolve(1), async () => remote)).toEqualTypeOf<
  AsyncItems<number>
>();

expectTypeOf(single.catchError([1], () => ["a"])).toEqualTypeOf<Items<number | string>>();
expectTypeOf(single.catchError([1], () => {})).toEqualTypeOf<Items<number>>();
expectTypeOf(single.catchErrorAsync("a", async () => remote)).toEqualTypeOf<
  AsyncItems<number | string>
>();
expectTypeOf(AsyncStream.of([1]).catchError(async () => {})).toEqualTypeOf<AsyncStream<number>>();

// @ts-expect-error The mapper has to take every item.
single.flatMap(trees, (n: number) => [n]);
// @ts-expect-error There is no such order.
single.walk(1, () => [], { order: "post" });
// @ts-expect-error Async children need the twin.
single.walk(1, () => remote);
// @ts-expect-error A fallback is a source, not an item.
single.catchError([1], () => 0);

expectTypeOf(
  single.walk({ cost: 0 }, (node) => [node], { order: "best", priority: ({ cost }) => cost }),
).toEqualTypeOf<Items<{ cost: number }>>();
expectTypeOf(
  single.walkAsync(1, async (n) => [n], {
    order: "best",
    priority: async (n) => [n],
    key: (n) => n,
  }),
).toEqualTypeOf<AsyncItems<number>>();
// @ts-expect-error The order "best" needs a priority.
single.walk(1, () => [], { order: "best" });
// @ts-expect-error A priority needs the order "best".
single.walk(1, () => [], { priority: () => 0 });

expectTypeOf(
  single.aggregateBy(
    ["a"],
    (word) => word.length,
    collect.mapping((word) => word.at(0), collect.array()),
  ),
).toEqualTypeOf<Items<[number, (string | undefined)[]]>>();
expectTypeOf(single.aggregateByAsync(remote, async (n) => n > 0, collect.sum())).toEqualTypeOf<
  AsyncItems<[boolean, number]>
>();
expectTypeOf(Stream.of(["a"]).aggregateBy((word) => word.length, collect.array())).toEqualTypeOf<
  Stream<[number, string[]]>
>();
expectTypeOf(
  AsyncStream.of(["a"]).aggregateBy(
    async (word) => word,
    collect.sum((word) => word.length),
  ),
).toEqualTypeOf<AsyncStream<[string, number]>>();
