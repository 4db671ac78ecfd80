import { KeyIndex } from "./keyIndex.js";

/** What the set methods take: a `Set`, a `Map`, or anything else with these members. */
interface SetLike<T> {
  readonly size: number;
  has(item: T): boolean;
  keys(): Iterator<T>;
}

/**
 * A `Set` that compares its items by content, as {@link equals} does.
 *
 * @example
 * ```ts
 * const visited = new ValueSet([[0, 0], [0, 1], [0, 0]]);
 * [visited.size, visited.has([0, 1])]; // => [2, true]
 * [...visited.difference(new Set([[0, 0]]))]; // => [[0, 1]]
 * ```
 *
 * Of several equal items, the set keeps the first. If you change an item after adding it, it is
 * still found by the content that it had when it was added.
 *
 * Immer and MobX turn a `ValueSet` into a set that compares by identity. See {@link ValueMap} for
 * what to do instead.
 */
export class ValueSet<T> extends Set<T> {
  readonly #items: KeyIndex<T>;

  constructor(items?: Iterable<T> | null) {
    super();
    const original = items && #items in Object(items) ? (items as ValueSet<T>) : undefined;
    this.#items = new KeyIndex((item) => super.has(item), original && original.#items);
    for (const item of items ?? []) super.add(original ? item : this.#items.add(item));
  }

  /** Whether some item equals `item`. */
  override has(item: T): boolean {
    return super.has(this.#items.find(item));
  }

  /** Add `item`, unless the set already has an equal one. */
  override add(item: T): this {
    return super.add(this.#items.add(item));
  }

  /** Remove the item that equals `item`, and tell whether there was one. */
  override delete(item: T): boolean {
    return super.delete(this.#items.remove(item));
  }

  /** Remove every item. */
  override clear(): void {
    this.#items.clear();
    super.clear();
  }

  // Where `Set` has the methods below, they would go by identity.

  /** A new set of the items that either has. */
  union<U>(other: SetLike<U>): ValueSet<T | U> {
    const all = new ValueSet<T | U>(this);
    for (const item of itemsOf(other)) all.add(item);
    return all;
  }

  /** A new set of the items that both have. */
  intersection<U>(other: SetLike<U>): ValueSet<T & U> {
    return this.difference(this.difference(other)) as ValueSet<T & U>;
  }

  /** A new set of the items that `other` lacks. */
  difference<U>(other: SetLike<U>): ValueSet<T> {
    const rest = new ValueSet<T>(this);
    for (const item of itemsOf<unknown>(other)) rest.delete(item as T);
    return rest;
  }

  /** A new set of the items that only one of the two has. */
  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U> {
    return this.union(other).difference(this.intersection(other));
  }

  /** Whether `other` has every item of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.difference(other).size === 0;
  }

  /** Whether this set has every item of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return [...itemsOf(other)].every((item) => this.has(item as T));
  }

  /** Whether the two have no item in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return ![...itemsOf(other)].some((item) => this.has(item as T));
  }
}

function itemsOf<T>(set: SetLike<T>): Iterable<T> {
  return { [Symbol.iterator]: () => set.keys() };
}
