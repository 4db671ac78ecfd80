import { expectTypeOf } from "expect-type";
import { AsyncStream, random, Stream, type Rng } from "../../src/index.js";

declare const words: readonly string[];
declare const remote: AsyncIterable<string>;

const rng = random.seeded(1);
expectTypeOf(rng).toEqualTypeOf<Rng>();

expectTypeOf(random.booleans()).toEqualTypeOf<Generator<boolean, void>>();
expectTypeOf(random.percentage(2, Math.random)).toEqualTypeOf<Generator<number, void>>();
expectTypeOf(random.integers(1, 6)).toEqualTypeOf<Generator<number, void>>();
expectTypeOf(random.shuffle(words, rng)).toEqualTypeOf<Generator<string, void>>();
expectTypeOf(random.sample(words, 2)).toEqualTypeOf<string[]>();

expectTypeOf(random.booleansAsync(2, rng)).toEqualTypeOf<AsyncGenerator<boolean, void>>();
expectTypeOf(random.percentageAsync()).toEqualTypeOf<AsyncGenerator<number, void>>();
expectTypeOf(random.integersAsync(1, 6, 2, rng)).toEqualTypeOf<AsyncGenerator<number, void>>();
expectTypeOf(random.shuffleAsync(remote)).toEqualTypeOf<AsyncGenerator<string, void>>();
expectTypeOf(random.sampleAsync(remote, 2, rng)).toEqualTypeOf<Promise<string[]>>();

expectTypeOf(Stream.ofBooleans()).toEqualTypeOf<Stream<boolean>>();
expectTypeOf(Stream.ofIntegers(1, 6).shuffle(rng).sample(2)).toEqualTypeOf<number[]>();
expectTypeOf(AsyncStream.ofPercentage(9).shuffle().sample(2)).toEqualTypeOf<Promise<number[]>>();

// @ts-expect-error An rng is synchronous, for a twin too.
random.shuffleAsync(remote, async () => 0.5);
// @ts-expect-error A seed is not an rng.
random.integers(1, 6, 2, 42);
// @ts-expect-error An async source needs the twin.
random.sample(remote, 2);
