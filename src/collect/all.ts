import { invalid } from "../core/arguments/checks.js";
import {
  checkCollector,
  defineCollector,
  feed,
  type Accumulator,
  type Collector,
} from "../core/engine/collector.js";
import { isRecord } from "../core/guards.js";

/** The empty tuple makes the compiler read an array literal as a tuple. */
type Collectors<T> =
  readonly [] | readonly Collector<T, unknown>[] | Readonly<Record<string, Collector<T, unknown>>>;

/** The items that all the collectors can take, for where the place of use does not say. */
export type ItemFor<C> =
  (C extends readonly unknown[] ? C[number] : C[keyof C]) extends Collector<infer T, unknown>
    ? T
    : never;

/** Conditional, so that editors show the results and not this name. */
export type ResultsOf<C> = C extends unknown
  ? { -readonly [K in keyof C]: C[K] extends Collector<never, infer R> ? R : never }
  : never;

/**
 * Run several collectors in one pass. Pass an object or an array of collectors, and get their
 * results in the same shape.
 *
 * @example
 * ```ts
 * collect.run([3, 4], collect.all({ n: collect.count(), top: collect.max() })); // => { n: 2, top: 4 }
 * collect.run("abc", collect.all([collect.first(), collect.last()])); // => ["a", "c"]
 * ```
 *
 * A collector that is done gets no more items. Reading stops when all of them are done, which is
 * immediately if there are none.
 */
export function all<
  T = never,
  C extends Collectors<T> | Record<keyof C, Collector<T, unknown>> = Collectors<T>,
>(collectors: C): Collector<T | ItemFor<C>, ResultsOf<C>>;
export function all<T>(collectors: Collectors<T>): Collector<T, unknown> {
  const isTuple = Array.isArray(collectors);
  if (!isTuple && !isRecord(collectors)) {
    throw invalid("collect.all", "collectors", "an array or a record", collectors);
  }
  const members = Object.entries<Collector<T, unknown>>(collectors);
  for (const [name, member] of members)
    checkCollector("collect.all", `collectors[${name}]`, member);
  return defineCollector(() => {
    const folds = members.map(([, start]) => start());
    return {
      isDone: () => folds.every(isDone),
      accept(item) {
        for (const fold of folds) feed(fold, item);
      },
      result() {
        const results = folds.map((fold) => fold.result());
        return isTuple
          ? results
          : Object.fromEntries(members.map(([name], at) => [name, results[at]]));
      },
    };
  });
}

function isDone(fold: Accumulator<never, unknown>): boolean | undefined {
  return fold.isDone?.();
}
