import { invalid } from "../arguments/checks.js";

/** One run of a collector. Its members are called without `this`. */
export interface Accumulator<T, R> {
  /** Called before every item. Returns true if the collector needs no more items. */
  readonly isDone?: (() => boolean) | undefined;
  readonly accept: (item: T) => void;
  /** May be called at any point. */
  readonly result: () => R;
}

/**
 * Describes how to reduce items of type `T` to a result of type `R`. Run it with `collect.run` or a
 * stream's `collect`, and make your own with `collect.create`.
 *
 * @example
 * ```ts
 * const letters: Collector<string, number> = collect.mapping((word) => word.length, collect.sum());
 * collect.run(["a", "bc"], letters); // => 3
 * collect.run(["def", "g"], letters); // => 4
 * ```
 *
 * A collector has no state of its own, so you can use it for many runs and groups at once. Its
 * callbacks are always synchronous, even in an async run.
 *
 * A collector that you write inline needs no type annotations. If you store one in a variable, give
 * the item type once: on the variable, or on the outermost callback.
 */
export interface Collector<in T, out R> {
  // Being callable makes the compiler infer nested collectors after the callbacks to their left.
  /** Start a new run. Later items never change a result that it has already returned. */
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
