import { expectTypeOf } from "expect-type";
import { AsyncStream, multi, Stream } from "../../src/index.js";

declare const numbers: readonly number[];
declare const remote: AsyncIterable<string>;
declare const pairs: readonly (readonly [number, string])[];
interface Table {
  readonly id: number[];
  name: Set<string>;
}
declare const table: Table;

type Lazy<T> = Generator<T, void>;
type Later<T> = AsyncGenerator<T, void>;

expectTypeOf(multi.zip(numbers, "a", { on: true })).toEqualTypeOf<
  Lazy<[number, string, [string, boolean]]>
>();
expectTypeOf(multi.zipEqual(numbers, "a")).toEqualTypeOf<Lazy<[number, string]>>();
expectTypeOf(multi.zipEqualAsync(numbers, remote)).toEqualTypeOf<Later<[number, string]>>();
expectTypeOf(multi.zipLongest(numbers, "a")).toEqualTypeOf<
  Lazy<[number | undefined, string | undefined]>
>();
expectTypeOf(multi.zipFilledAsync(null, numbers, remote)).toEqualTypeOf<
  Later<[number | null, string | null]>
>();
expectTypeOf(multi.zipKeyed(table)).toEqualTypeOf<Lazy<{ id: number; name: string }>>();
expectTypeOf(multi.zipKeyedAsync({ id: Promise.resolve(numbers), name: remote })).toEqualTypeOf<
  Later<{ id: number; name: string }>
>();
expectTypeOf(multi.unzip(pairs)).toEqualTypeOf<[number[], string[]]>();
expectTypeOf(multi.unzip([[1, "a"]])).toEqualTypeOf<[number[], string[]]>();
expectTypeOf(multi.unzip([numbers])).toEqualTypeOf<number[][]>();
expectTypeOf(multi.unzipAsync(multi.zipAsync(numbers, remote))).toEqualTypeOf<
  Promise<[number[], string[]]>
>();

expectTypeOf(multi.chain(numbers, "a")).toEqualTypeOf<Lazy<number | string>>();
expectTypeOf(multi.chainAsync(Promise.resolve(numbers), remote)).toEqualTypeOf<
  Later<number | string>
>();
expectTypeOf(multi.chainAll([numbers, "a"])).toEqualTypeOf<Lazy<number | string>>();
expectTypeOf(multi.chainAllAsync([Promise.resolve(remote)])).toEqualTypeOf<Later<string>>();
expectTypeOf(multi.roundRobin(numbers, "a")).toEqualTypeOf<Lazy<number | string>>();
expectTypeOf(multi.mergeSorted([numbers, new Set([1])], (a, b) => a - b)).toEqualTypeOf<
  Lazy<number>
>();
expectTypeOf(multi.mergeSortedAsync([remote, ["a"]], (a, b) => a.localeCompare(b))).toEqualTypeOf<
  Later<string>
>();

expectTypeOf(
  multi.innerJoin(
    numbers,
    "a",
    (n) => n.toFixed(),
    (word) => word.trim(),
  ),
).toEqualTypeOf<Lazy<[number, string]>>();
expectTypeOf(
  multi.leftJoinAsync(numbers, remote, String, async (word) => word.trim()),
).toEqualTypeOf<Later<[number, string | undefined]>>();
expectTypeOf(multi.groupJoin(numbers, "a", String, String)).toEqualTypeOf<
  Lazy<[number, string[]]>
>();

const stream = Stream.of(numbers);
expectTypeOf(stream.chainWith("a").toArray()).toEqualTypeOf<(number | string)[]>();
expectTypeOf(stream.zipFilledWith(null, "a").toArray()).toEqualTypeOf<
  [number | null, string | null][]
>();
expectTypeOf(stream.zipWith("a").unzip()).toEqualTypeOf<[number[], string[]]>();
expectTypeOf(
  AsyncStream.of(remote)
    .groupJoinWith(
      numbers,
      (word) => word.length,
      (n) => n + 1,
    )
    .toArray(),
).toEqualTypeOf<Promise<[string, number[]][]>>();

// @ts-expect-error An async source needs the twin.
multi.chain(numbers, remote);
// @ts-expect-error So does one within a source.
multi.chainAll([remote]);
// @ts-expect-error The items must be sources.
multi.chainAll(numbers);
// @ts-expect-error So must the values of the record.
multi.zipKeyed({ id: 1 });
// @ts-expect-error The rows must be arrays.
multi.unzip(numbers);
// @ts-expect-error Also on a stream.
stream.unzip();
// @ts-expect-error A comparator is synchronous.
multi.mergeSortedAsync([numbers], async (a, b) => a - b);
// @ts-expect-error Each key takes the items of its own side.
multi.innerJoin(numbers, "a", (word: string) => word, String);

type Compared = [number, string | undefined] | [undefined, string];
expectTypeOf(
  multi.mergeJoin(
    numbers,
    "ab",
    (n) => n,
    (word) => word.length,
  ),
).toEqualTypeOf<Generator<Compared, void>>();
expectTypeOf(
  AsyncStream.of(numbers).mergeJoinWith(
    remote,
    async (n) => n,
    (word) => word.length,
  ),
).toEqualTypeOf<AsyncStream<Compared>>();
// @ts-expect-error A record has no order.
multi.mergeJoin(numbers, numbers, (n) => ({ n }), Number);
