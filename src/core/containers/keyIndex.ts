import { isList, isRecord } from "../guards.js";
import {
  areSameSnapshots,
  hasContent,
  isSameValue,
  tokensOf,
  type Snapshot,
} from "../values/equality.js";
import { hashOf } from "../values/hash.js";

interface Entry<K> {
  readonly hash: number;
  readonly key: K;
  /** What the key held when it was added. Missing if that is just the two tokens below. */
  readonly snapshot: Snapshot | undefined;
  readonly first: unknown;
  readonly second: unknown;
  /** The next entry in the same bucket. */
  next: Entry<K> | undefined;
}

/** Stands for a key that is not kept. No collection has it. */
const ABSENT = {};

/** A hash table from any key to the equal one that a `Map` or `Set` keeps, and can find by identity. */
export class KeyIndex<K> {
  /** The length is a power of two, so that a mask picks a bucket. */
  private buckets = new Array<Entry<K> | undefined>(16);
  private size = 0;

  /** @param isKept Whether the collection has this very object. */
  constructor(
    private readonly isKept: (key: K) => boolean,
    original?: KeyIndex<K>,
  ) {
    for (const head of original?.buckets ?? [])
      for (let entry = head; entry; entry = entry.next) this.insert({ ...entry });
  }

  find(key: K): K {
    if (!hasContent(key)) return key;
    const tokens = tokensOf(key);
    return this.entryFor(tokens, hashOf(tokens))?.key ?? (ABSENT as K);
  }

  /** Like `find`, but a new key is the one to keep from now on. */
  add(key: K): K {
    if (!hasContent(key)) return key;
    const tokens = tokensOf(key);
    const hash = hashOf(tokens);
    const known = this.entryFor(tokens, hash);
    if (known) return known.key;
    // An array that is filled anew for each item must not stand for two keys.
    const kept = this.isKept(key) ? copyOf(key) : key;
    // Pairs are the commonest keys, and an array for each would double their cost.
    const snapshot = tokens.length === 2 ? undefined : tokens.slice();
    this.insert({
      hash,
      key: kept,
      snapshot,
      first: tokens[0],
      second: tokens[1],
      next: undefined,
    });
    return kept;
  }

  /** Like `find`, but the key is then forgotten. */
  remove(key: K): K {
    if (!hasContent(key)) return key;
    const tokens = tokensOf(key);
    const known = this.entryFor(tokens, hashOf(tokens));
    if (!known) return ABSENT as K;
    const bucket = known.hash & (this.buckets.length - 1);
    let entry = this.buckets[bucket]!;
    if (entry === known) {
      this.buckets[bucket] = known.next;
    } else {
      while (entry.next !== known) entry = entry.next!;
      entry.next = known.next;
    }
    this.size--;
    return known.key;
  }

  clear(): void {
    this.buckets = new Array<Entry<K> | undefined>(16);
    this.size = 0;
  }

  private entryFor(tokens: Snapshot, hash: number): Entry<K> | undefined {
    let entry = this.buckets[hash & (this.buckets.length - 1)];
    while (entry && !(entry.hash === hash && hasTokens(entry, tokens))) entry = entry.next;
    return entry;
  }

  private insert(entry: Entry<K>): void {
    if (++this.size > this.buckets.length) this.grow();
    this.link(entry);
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Array<Entry<K> | undefined>(4 * old.length);
    for (let entry of old) {
      while (entry) {
        const { next } = entry;
        this.link(entry);
        entry = next;
      }
    }
  }

  private link(entry: Entry<K>): void {
    const bucket = entry.hash & (this.buckets.length - 1);
    entry.next = this.buckets[bucket];
    this.buckets[bucket] = entry;
  }
}

function hasTokens({ snapshot, first, second }: Entry<unknown>, tokens: Snapshot): boolean {
  if (snapshot) return areSameSnapshots(snapshot, tokens);
  return tokens.length === 2 && isSameValue(first, tokens[0]) && isSameValue(second, tokens[1]);
}

function copyOf<K>(key: K): K {
  if (!hasContent(key)) return key;
  if (Array.isArray(key)) return key.map(copyOf) as K;
  if (isList(key)) return Uint8Array.prototype.slice.call(key) as K;
  if (!isRecord(key)) return new Date(Number(key)) as K;
  const copy: Record<string, unknown> = { ...key };
  for (const name of Object.keys(copy)) copy[name] = copyOf(copy[name]);
  return copy as K;
}
