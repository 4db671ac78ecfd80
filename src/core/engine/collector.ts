import { invalid } from "../arguments/checks.js";

/** One run of a collector. Its members are called without `this`. */
export interface Accumulator<T, R> {
  /** Asked before every item: true means that it wants no more. */
  readonly isDone?: (() => boolean) | undefined;
  readonly accept: (item: T) => void;
  /** May be called at any point. */
  readonly result: () => R;
}

/**
 * A reusable recipe for folding items of type `T` into an `R`, run by `collect.run` or a stream's
 * `collect`. It has no state of its own, so it serves any number of runs and groups at once.
 * Callbacks inside it are synchronous, also in an async run. Make your own with `collect.create`.
 *
 * Written in place, collectors need no annotations. One that is made ahead of its use needs the
 * item type once: on the variable, or on its outermost callback.
 *
 * @example
 * ```ts
 * const letters: Collector<string, number> = collect.mapping((word) => word.length, collect.sum());
 * collect.run(["a", "bc"], letters); // => 3
 * collect.run(["def", "g"], letters); // => 4
 * ```
 */
export interface Collector<in T, out R> {
  // Being callable makes the compiler infer nested collectors after the callbacks to their left.
  /** Starts a fresh fold, whose results share nothing that later items change. */
  (): Accumulator<T, R>;
  /** Tells a collector from other functions, such as `collect.count` without its parentheses. */
  readonly isCollector: true;
}

export function defineCollector<T, R>(start: () => Accumulator<T, R>): Collector<T, R> {
  return Object.assign(() => start(), { isCollector: true } as const);
}

export function checkCollector(operation: string, name: string, value: unknown): void {
  if (typeof value !== "function" || !("isCollector" in value)) {
    throw invalid(operation, name, "a collector", value);
  }
}

/** Hands `item` to one of several folds, unless that is done while others read on. */
export function feed<T>(fold: Accumulator<T, unknown>, item: T): void {
  if (!fold.isDone?.()) fold.accept(item);
}

/** Hands `item` to the fold of its group, which `collector` starts if `key` is new. */
export function feedGroup<T, K, R>(
  groups: Map<K, Accumulator<T, R>>,
  key: K,
  collector: Collector<T, R>,
  item: T,
): void {
  let group = groups.get(key);
  if (!group) groups.set(key, (group = collector()));
  feed(group, item);
}
