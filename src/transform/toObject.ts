import { checkedPair } from "../core/arguments/checks.js";
import { readAll, withItems } from "../core/engine/loop.js";
import { openAsync } from "../core/engine/open.js";
import type { AsyncItemOf, AsyncSource, Hint, ItemOf, Source } from "../core/types.js";
import type { PartOf, UseToIndex } from "./toMap.js";

type Property = readonly [PropertyKey, unknown];

/**
 * Read `[key, value]` pairs into a new object, as `Object.fromEntries` does: the last value of a key
 * wins, and `"__proto__"` is a key like any other.
 *
 * @example
 * ```ts
 * transform.toObject(multi.zip("ab", [1, 2])); // => { a: 1, b: 2 }
 * ```
 */
export function toObject<S extends Source<Property> | Hint<UseToIndex>>(
  pairs: S,
): Record<string, PartOf<ItemOf<S>, 1>>;
export function toObject(pairs: Iterable<Property>): Record<string, unknown> {
  return withItems("transform.toObject", "pairs", pairs, (items) => {
    const properties = blankRecord();
    for (const entry of items) {
      const [key, value] = checkedPair("transform.toObject", entry);
      properties[key] = value;
    }
    return { ...properties };
  });
}

/**
 * Like {@link toObject}, for async sources. Each pair is awaited, but not its key or value.
 *
 * @example
 * ```ts
 * await transform.toObjectAsync(multi.zipAsync("a", [Promise.resolve(1)])); // => { a: 1 }
 * ```
 */
export function toObjectAsync<S extends AsyncSource<Property> | Hint<UseToIndex>>(
  pairs: S,
): Promise<Record<string, PartOf<AsyncItemOf<S>, 1>>>;
export async function toObjectAsync(
  pairs: AsyncIterable<Property>,
): Promise<Record<string, unknown>> {
  const input = openAsync("transform.toObjectAsync", pairs, "pairs");
  const properties = blankRecord();
  await readAll(input, (entry) => {
    const [key, value] = checkedPair("transform.toObjectAsync", entry);
    properties[key] = value;
  });
  return { ...properties };
}

/** Without a prototype, no key meets an inherited setter. */
function blankRecord(): Record<PropertyKey, unknown> {
  return Object.create(null) as Record<PropertyKey, unknown>;
}
