import { checkNeverAwaited } from "../core/arguments/checks.js";
import { checkCollector, defineCollector, type Collector } from "../core/engine/collector.js";
import type { NotInferred, Truthy } from "../core/types.js";

/** Overloads would do this too, but they keep the item type from reaching a nested collector. */
export type Kept<T, P> = P extends ((item: T) => item is infer Narrowed extends T) ? Narrowed : T;

/** `Boolean` takes anything, which makes `T` unknown. `Item` comes from the place of use alone. */
export type IfBoolean<P, Then, Otherwise> = [P] extends [BooleanConstructor] ? Then : Otherwise;

/**
 * Pass only the items for which `predicate` is truthy to `collector`. If you pass a type guard, the
 * item type is narrowed.
 *
 * @example
 * ```ts
 * collect.run([1, 2, 3], collect.filtering((n) => n > 1, collect.count())); // => 2
 * ```
 *
 * Inside {@link groupBy}, a group with no matching items is still included, with the collector's
 * result for an empty input.
 */
export function filtering<T, P, R, Item = T>(
  predicate: P & ((item: T) => unknown),
  collector: Collector<NotInferred<IfBoolean<P, Truthy<NotInferred<Item>>, Kept<T, P>>>, R>,
): Collector<IfBoolean<P, Item, T>, R>;
export function filtering<T, R>(
  predicate: (item: T) => unknown,
  collector: Collector<T, R>,
): Collector<T, R> {
  checkNeverAwaited("collect.filtering", "predicate", predicate);
  checkCollector("collect.filtering", "collector", collector);
  return defineCollector(() => {
    const { isDone, accept, result } = collector();
    return {
      isDone,
      accept(item) {
        if (predicate(item)) accept(item);
      },
      result,
    };
  });
}
