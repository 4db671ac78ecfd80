import fc from "fast-check";
import {
  anyItem,
  args,
  inputOf,
  items,
  key,
  numbers,
  predicate,
  several,
  smallNumber,
  whole,
} from "../harness/arbitraries.js";
import { sync } from "../harness/operation.js";

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const after = (first, rest) => fc.tuple(first, rest).map(([head, tail]) => [head, ...tail]);

const letter = fc.constantFrom("a", "b", "ab", "B", "");
const letters = inputOf(letter);
const numerics = inputOf(
  fc.oneof(smallNumber, fc.constantFrom(0.5, "2", "10", "-1.5", true, false, null)),
);
const ordered = fc.oneof(numbers, letters, inputOf(whole(0, 1), 3));
const pairs = inputOf(fc.tuple(anyItem, anyItem));
const few = inputOf(anyItem, 4);
const { nested } = fc.letrec((tie) => ({
  nested: fc.oneof(
    { maxDepth: 3 },
    anyItem,
    fc.array(tie("nested"), { maxLength: 3 }),
    fc.array(tie("nested"), { maxLength: 2 }).map((members) => new Set(members)),
    fc.array(tie("nested"), { maxLength: 2 }).map((members) => new Map(members.entries())),
  ),
}));
const anyValue = fc.oneof(
  nested,
  fc.constantFrom(
    {},
    Object("a"),
    [].values(),
    { next() {} },
    { next: 1 },
    (async function* () {})(),
    String,
  ),
);
const running = args(numerics, optional(smallNumber));
const extreme = fc.oneof(args(ordered), args(numbers, key));

/** Random arguments for every function that both libraries have, clear of their differences. */
export const sharedArguments: Record<string, fc.Arbitrary<unknown[]>> = {
  "combinatorics.cartesianProduct": several(few),
  "combinatorics.combinations": args(few, whole(0, 5)),
  "combinatorics.permutations": args(few, whole(0, 5)),

  "infinite.booleans": args(optional(whole())),
  "infinite.count": args(optional(smallNumber), optional(smallNumber)),
  "infinite.cycle": args(items),
  "infinite.repeat": args(anyItem),

  "math.runningAverage": running,
  "math.runningDifference": running,
  "math.runningMax": running,
  "math.runningMin": running,
  "math.runningProduct": running,
  "math.runningTotal": running,

  "multi.chain": several(),
  "multi.zip": several(),
  "multi.zipEqual": several(inputOf(anyItem, 2)),
  "multi.zipFilled": after(anyItem, several()),
  "multi.zipLongest": several(),

  "random.booleans": args(optional(whole())),
  "random.percentage": args(optional(whole())),

  "reduce.toAverage": args(numerics),
  "reduce.toCount": args(items),
  "reduce.toFirst": args(items),
  "reduce.toFirstAndLast": args(items),
  "reduce.toLast": args(items),
  "reduce.toMax": extreme,
  "reduce.toMin": extreme,
  "reduce.toMinMax": fc.oneof(
    args(ordered),
    args(numbers, (n) => -n),
  ),
  "reduce.toProduct": args(numerics),
  "reduce.toRange": args(numerics),
  "reduce.toSum": args(numerics),
  "reduce.toValue": args(items, (state, item) => [state, item], anyItem),

  "set.cartesianProduct": several(few),
  "set.distinct": fc.oneof(args(items), args(pairs), args(numbers, key)),
  "set.intersection": several(),
  "set.partialIntersection": after(whole(0, 4), several()),
  "set.symmetricDifference": several(),
  "set.union": several(),

  "single.chunkwise": args(items, whole(1)),
  "single.chunkwiseOverlap": args(items, whole(1, 4), whole(0, 3), optional(fc.boolean())).filter(
    ([, size, overlap]) => overlap < size,
  ),
  "single.compress": args(items, items),
  "single.dropWhile": args(numbers, predicate),
  "single.enumerate": args(items),
  "single.filter": args(numbers, predicate),
  "single.flatMap": args(inputOf(nested), (item) => item),
  "single.flatten": args(fc.oneof(inputOf(nested), pairs), optional(whole(0, 3))),
  "single.groupBy": args(
    numbers,
    fc.oneof(
      key,
      fc.constantFrom(String, (n) => [`${n % 2}`, `${n % 3}`]),
    ),
    optional(fc.constantFrom(String, (n) => `${n % 2}`)),
  ),
  "single.keys": args(pairs),
  "single.limit": args(items, whole()),
  "single.map": args(items, (...all) => all),
  "single.pairwise": args(items),
  "single.repeat": args(anyItem, whole()),
  "single.skip": args(items, whole(), optional(whole())),
  "single.slice": args(items, optional(whole()), optional(whole()), optional(whole(1, 3))),
  "single.sort": fc.oneof(
    args(letters),
    args(inputOf(whole(0, 9))),
    args(
      numbers,
      sync((a, b) => (a % 3) - (b % 3)),
    ),
  ),
  "single.takeWhile": args(numbers, predicate),
  "single.values": args(pairs),

  "summary.allMatch": args(numbers, predicate),
  "summary.allUnique": args(items),
  "summary.anyMatch": args(numbers, predicate),
  "summary.exactlyN": fc.oneof(args(few, whole(-1, 4)), args(numbers, whole(-1, 4), predicate)),
  "summary.isAsyncIterable": args(anyValue),
  "summary.isEmpty": args(few),
  "summary.isIterable": args(anyValue),
  "summary.isIterator": args(anyValue),
  "summary.isReversed": args(ordered),
  "summary.isSorted": args(ordered),
  "summary.isString": args(anyValue),
  "summary.noneMatch": args(numbers, predicate),
  "summary.same": several(inputOf(fc.constantFrom(0, undefined), 2)),
  "summary.sameCount": several(inputOf(anyItem, 2)),

  "transform.tee": args(items, whole(0, 3)),
  "transform.toArray": args(items),
  "transform.toAsyncIterable": args(items),
  "transform.toAsyncIterator": args(items),
  "transform.toIterable": args(items),
  "transform.toIterator": args(items),
  "transform.toMap": args(pairs),
  "transform.toSet": args(items),
};
