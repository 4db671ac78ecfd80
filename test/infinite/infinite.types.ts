import { expectTypeOf } from "expect-type";
import { AsyncStream, infinite, random, Stream } from "../../src/index.js";

declare const remote: AsyncIterable<string>;

type Items<T> = Generator<T, void>;
type AsyncItems<T> = AsyncGenerator<T, void>;

expectTypeOf(infinite.count()).toEqualTypeOf<Items<number>>();
expectTypeOf(infinite.count(0n)).toEqualTypeOf<Items<bigint>>();
expectTypeOf(infinite.cycle([1, 2] as const)).toEqualTypeOf<Items<1 | 2>>();
expectTypeOf(infinite.repeat("a")).toEqualTypeOf<Items<string>>();
expectTypeOf(infinite.iterate(1, (n) => n * 2)).toEqualTypeOf<Items<number>>();
expectTypeOf(infinite.unfold(3, (n) => (n > 0 ? [`${n}`, n - 1] : undefined))).toEqualTypeOf<
  Items<string>
>();
expectTypeOf(infinite.booleans).toEqualTypeOf(random.booleans);

expectTypeOf(infinite.countAsync(0n, 2n)).toEqualTypeOf<AsyncItems<bigint>>();
expectTypeOf(infinite.cycleAsync(remote, 2)).toEqualTypeOf<AsyncItems<string>>();
expectTypeOf(infinite.repeatAsync(Promise.resolve(1))).toEqualTypeOf<AsyncItems<number>>();
expectTypeOf(infinite.iterateAsync(1, async (n) => n * 2)).toEqualTypeOf<AsyncItems<number>>();
expectTypeOf(infinite.iterateAsync(Promise.resolve(1), (n) => n * 2)).toEqualTypeOf<
  AsyncItems<number>
>();
expectTypeOf(
  infinite.unfoldAsync(3, async (n) => (n > 0 ? [Promise.resolve("a"), n - 1] : undefined)),
).toEqualTypeOf<AsyncItems<string>>();

expectTypeOf(Stream.ofCount(1n)).toEqualTypeOf<Stream<bigint>>();
expectTypeOf(Stream.ofCycle("ab")).toEqualTypeOf<Stream<string>>();
expectTypeOf(Stream.ofUnfold(0, (n) => [n > 0, n + 1])).toEqualTypeOf<Stream<boolean>>();
expectTypeOf(AsyncStream.ofRepeat(Promise.resolve(1))).toEqualTypeOf<AsyncStream<number>>();
expectTypeOf(AsyncStream.ofIterate(1, async (n) => n + 1)).toEqualTypeOf<AsyncStream<number>>();

// @ts-expect-error Numbers and bigints do not mix.
infinite.count(1n, 1);
// @ts-expect-error The next item has the type of the seed.
infinite.iterate(1, (n) => `${n}`);
// @ts-expect-error An async step needs the twin.
infinite.unfold(0, async (n) => [n, n + 1]);
// @ts-expect-error So does an async source.
infinite.cycle(remote);
