import { checkedPair } from "../arguments/checks.js";
import { KeyIndex } from "./keyIndex.js";

/**
 * A `Map` that compares its keys by content, as {@link equals} does.
 *
 * @example
 * ```ts
 * const board = new ValueMap([[[0, 0], "rook"]]);
 * board.set([0, 0], "king").size; // => 1
 * board.get([0, 0]); // => "king"
 * ```
 *
 * Of several equal keys, the map keeps the first. If you change a key object after adding it, the
 * entry is still found by the content that it had when it was added.
 *
 * **Immer and MobX cannot track a `ValueMap`.** If you change one in an Immer draft, it becomes a
 * plain `Map`, which compares by identity. MobX throws when it tries to make one observable. With
 * Immer, replace the whole map: `draft.board = new ValueMap(state.board).set(key, value)`. With
 * MobX, hold it by reference, as in `observable.box(map, { deep: false })`, and replace it in the
 * same way.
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

  /** Return the value for `key`. If the key is missing, insert `value` first. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** Return the value for `key`. If the key is missing, insert `compute(key)` first. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const kept = this.#keys.find(key);
    if (super.has(kept)) return super.get(kept) as V;
    const value = compute(key);
    this.set(key, value);
    return value;
  }
}
