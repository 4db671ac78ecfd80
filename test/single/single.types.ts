import { expectTypeOf } from "expect-type";
import { single } from "../../src/index.js";

declare const mixed: readonly (number | string)[];
declare const remote: AsyncIterable<number>;

expectTypeOf(single.map({ a: 1 }, ([key, value]) => key.repeat(value))).toEqualTypeOf<
  Generator<string, void>
>();
expectTypeOf(single.mapAsync(remote, async (n) => [n])).toEqualTypeOf<
  AsyncGenerator<number[], void>
>();
expectTypeOf(single.filter(mixed, (item) => typeof item === "string")).toEqualTypeOf<
  Generator<string, void>
>();
expectTypeOf(single.limitAsync(Promise.resolve([Promise.resolve(1)]), 1)).toEqualTypeOf<
  AsyncGenerator<number, void>
>();
expectTypeOf(single.chunkwise("abc", 2)).toEqualTypeOf<Generator<string[], void>>();

// @ts-expect-error An async source needs the twin.
single.map(remote, String);
// @ts-expect-error So does a promise.
single.limit(Promise.resolve([1]), 1);
// @ts-expect-error A number is not a source.
single.limitAsync(42, 1);
