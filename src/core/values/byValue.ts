// The mark that `byValue` puts on a key callback. The function itself is in src/byValue.ts.
import { invalid } from "../arguments/checks.js";
import { isSameValue } from "./equality.js";

/**
 * A key callback wrapped in {@link byValue}.
 *
 * @example
 * ```ts
 * const cell: ByValue<{ x: number; y: number }, [number, number]> = byValue(({ x, y }) => [x, y]);
 * reduce.toFrequencies([{ x: 1, y: 2 }], cell).get([1, 2]); // => 1
 * ```
 */
export interface ByValue<T, K> {
  (item: T): K;
  readonly isByValue: true;
}

/** A {@link ByValue} for any kind of item, which is its own key. */
export interface ItemByValue {
  <T>(item: T): T;
  readonly isByValue: true;
}

/** What comparing by value takes. Only `byValue` imports it, so a bundle without `byValue` has none of it. */
export interface ByValueSupport {
  newMap<K, V>(entries?: Map<K, V>): Map<K, V>;
  newSet(): Set<unknown>;
  snapshotOf: (key: unknown) => unknown;
  areSameSnapshots(a: unknown, b: unknown): boolean;
}

// Not kept on the marked function, since a wrapper may copy no more of it than `isByValue`.
let support: ByValueSupport | undefined;

export function provideByValueSupport(provided: ByValueSupport): void {
  support = provided;
}

export function isByValue(key: unknown): boolean {
  return (key as Partial<ByValue<unknown, unknown>> | undefined)?.isByValue === true;
}

/** Gives `undefined` for a key callback that is not marked. */
export function byValueSupportFor(key: unknown): ByValueSupport | undefined {
  if (!isByValue(key)) return undefined;
  if (!support) throw invalid("byValue", "key", "marked by calling byValue", key);
  return support;
}

/** Makes a test of whether a key differs from the one before it, as the first does. */
export function changeTestFor(key: unknown): (itemKey: unknown) => boolean {
  const byValue = byValueSupportFor(key);
  let isFirst = true;
  let previous: unknown;
  return (itemKey) => {
    const next = byValue ? byValue.snapshotOf(itemKey) : itemKey;
    const isSame =
      !isFirst &&
      (byValue ? byValue.areSameSnapshots(previous, next) : isSameValue(previous, next));
    isFirst = false;
    previous = next;
    return !isSame;
  };
}
