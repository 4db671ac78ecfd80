import { checkedPair } from "../arguments/checks.js";
import { KeyIndex } from "./keyIndex.js";

/**
 * A `Map` whose keys are compared as by {@link equals}. The first key seen is the one kept and given
 * out, and its content counts as it was when it was added.
 *
 * @example
 * ```ts
 * const board = new ValueMap([[[0, 0], "rook"]]);
 * board.set([0, 0], "king").size; // => 1
 * board.get([0, 0]); // => "king"
 * ```
 */
export class ValueMap<K, V> extends Map<K, V> {
  readonly #keys: KeyIndex<K>;

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super();
    const original = entries && #keys in Object(entries) ? (entries as ValueMap<K, V>) : undefined;
    this.#keys = new KeyIndex((key) => super.has(key), original && original.#keys);
    for (const entry of entries ?? []) {
      const [key, value] = checkedPair("ValueMap", entry);
      super.set(original ? key : this.#keys.add(key), value);
    }
  }

  /** The value of the key that equals `key`. */
  override get(key: K): V | undefined {
    return super.get(this.#keys.find(key));
  }

  /** Whether some key equals `key`. */
  override has(key: K): boolean {
    return super.has(this.#keys.find(key));
  }

  /** Set the value of the key that equals `key`, or else add `key`. */
  override set(key: K, value: V): this {
    return super.set(this.#keys.add(key), value);
  }

  /** Remove the key that equals `key`, and tell whether there was one. */
  override delete(key: K): boolean {
    return super.delete(this.#keys.remove(key));
  }

  /** Remove every key. */
  override clear(): void {
    this.#keys.clear();
    super.clear();
  }

  // Where `Map` has these two, they would go by identity.

  /** The value of `key`, which is first set to `value` if it is new. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of `key`, which is first set to `compute(key)` if it is new. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const kept = this.#keys.find(key);
    if (super.has(kept)) return super.get(kept) as V;
    const value = compute(key);
    this.set(key, value);
    return value;
  }
}
