import { expectTypeOf } from "expect-type";
import { AsyncStream, set, Stream } from "../../src/index.js";

declare const numbers: readonly number[];
declare const remote: AsyncIterable<string>;
declare const users: { id: number; name: string }[];
declare const bans: { id: number; until: Date }[];

type Lazy<T> = Generator<T, void>;
type Later<T> = AsyncGenerator<T, void>;
type User = (typeof users)[number];

expectTypeOf(set.distinct(new Map([["a", 1]]))).toEqualTypeOf<Lazy<[string, number]>>();
expectTypeOf(set.distinctAsync(remote, async (word) => word.length)).toEqualTypeOf<Later<string>>();
expectTypeOf(set.distinctConsecutive(users, (user) => user.id)).toEqualTypeOf<Lazy<User>>();
expectTypeOf(set.duplicatesAsync(Promise.resolve(numbers))).toEqualTypeOf<Later<number>>();
expectTypeOf(set.union(numbers, "a")).toEqualTypeOf<Lazy<number | string>>();
expectTypeOf(set.partialIntersectionAsync(1, numbers, remote)).toEqualTypeOf<
  Later<number | string>
>();
expectTypeOf(set.symmetricDifference(numbers, "a")).toEqualTypeOf<Lazy<number | string>>();
expectTypeOf(set.intersection(numbers, [1, "a"])).toEqualTypeOf<Lazy<number>>();
expectTypeOf(set.intersection(...[numbers].slice())).toEqualTypeOf<Lazy<number>>();
expectTypeOf(set.differenceAsync(remote, numbers)).toEqualTypeOf<Later<string>>();
expectTypeOf(set.differenceBy(users, bans, (each) => each.id)).toEqualTypeOf<Lazy<User>>();
expectTypeOf(set.intersectionByAsync(users, bans, async (each) => each.id)).toEqualTypeOf<
  Later<User>
>();
expectTypeOf(set.cartesianProduct(numbers, "a")).toEqualTypeOf<Lazy<[number, string]>>();

expectTypeOf(
  Stream.of(users)
    .differenceBy(bans, (each) => each.id)
    .toArray(),
).toEqualTypeOf<User[]>();
expectTypeOf(AsyncStream.of(numbers).unionWith(remote).toArray()).toEqualTypeOf<
  Promise<(number | string)[]>
>();

// @ts-expect-error An async source needs the twin.
set.union(numbers, remote);
// @ts-expect-error The count comes first.
set.partialIntersection(numbers, numbers);
// @ts-expect-error The key is called on the items of both inputs.
set.intersectionBy(users, bans, (each) => each.name);
