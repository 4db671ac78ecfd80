import { expectTypeOf } from "expect-type";
import * as peer from "itertools-ts";
import { set, Stream, type AsyncZipTuple, type Numeric, type ZipTuple } from "../../src/index.js";
import type { Comparable, First, Last, Pair, PipeOperationSequence } from "../../src/index.js";

declare const words: string[];

peer.Stream.of(words).toSum();
// @ts-expect-error Words cannot be summed.
Stream.of(words).toSum();

peer.Stream.of(words).toMap();
// @ts-expect-error Words are not pairs.
Stream.of(words).toMap();

peer.set.distinct<number>([1]);
set.distinct<number[]>([1]);
// @ts-expect-error The type parameter names the source.
set.distinct<number>([1]);

type Remote = [AsyncIterable<number>];
expectTypeOf<peer.ZipTuple<Remote, null>>().toEqualTypeOf<AsyncZipTuple<Remote, null>>();
expectTypeOf<peer.ZipTuple<Remote, null>>().not.toEqualTypeOf<ZipTuple<Remote, null>>();

expectTypeOf<Date>().toExtend<Exclude<Comparable, peer.Comparable>>();
expectTypeOf<peer.Numeric>().toExtend<Numeric>();
expectTypeOf<Exclude<Numeric, peer.Numeric>>().toEqualTypeOf<bigint | boolean | null>();

// These stay as they are.
expectTypeOf<peer.ZipTuple<[number[]], null>>().toEqualTypeOf<ZipTuple<[number[]], null>>();
expectTypeOf<[peer.First<[1, 2]>, peer.Last<[1, 2]>, peer.Pair<1>]>().toEqualTypeOf<
  [First<[1, 2]>, Last<[1, 2]>, Pair<1>]
>();
expectTypeOf<peer.PipeOperationSequence<[1, 2, 3]>>().toEqualTypeOf<
  PipeOperationSequence<[1, 2, 3]>
>();
