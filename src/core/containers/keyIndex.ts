import { isList, isRecord } from "../guards.js";
import { areSameSnapshots, hasContent, tokensOf, type Snapshot } from "../values/equality.js";
import { hashOf } from "../values/hash.js";

interface Entry<K> {
  readonly snapshot: Snapshot;
  readonly key: K;
  /** The next entry with the same hash. Entries never change, so copies of an index share them. */
  readonly next: Entry<K> | undefined;
}

/** Stands for a key that is not kept. No collection has it. */
const ABSENT = {};

/** Leads from any key to the equal one that a `Map` or `Set` keeps, and so can find by identity. */
export class KeyIndex<K> {
  private readonly chains: Map<number, Entry<K>>;

  /** @param isKept Whether the collection has this very object. */
  constructor(
    private readonly isKept: (key: K) => boolean,
    original?: KeyIndex<K>,
  ) {
    this.chains = new Map(original?.chains);
  }

  find(key: K): K {
    if (!hasContent(key)) return key;
    const tokens = tokensOf(key);
    return entryIn(this.chains.get(hashOf(tokens)), tokens)?.key ?? (ABSENT as K);
  }

  /** Like `find`, but a new key is the one to keep from now on. */
  add(key: K): K {
    if (!hasContent(key)) return key;
    const tokens = tokensOf(key);
    const hash = hashOf(tokens);
    const chain = this.chains.get(hash);
    const known = entryIn(chain, tokens);
    if (known) return known.key;
    // An array that is filled anew for each item must not stand for two keys.
    const kept = this.isKept(key) ? copyOf(key) : key;
    this.chains.set(hash, { snapshot: [...tokens], key: kept, next: chain });
    return kept;
  }

  /** Like `find`, but the key is then forgotten. */
  remove(key: K): K {
    if (!hasContent(key)) return key;
    const tokens = tokensOf(key);
    const hash = hashOf(tokens);
    const chain = this.chains.get(hash);
    const known = entryIn(chain, tokens);
    let rest: Entry<K> | undefined;
    for (let entry = chain; entry; entry = entry.next)
      if (entry !== known) rest = { ...entry, next: rest };
    if (rest) this.chains.set(hash, rest);
    else this.chains.delete(hash);
    return known?.key ?? (ABSENT as K);
  }

  clear(): void {
    this.chains.clear();
  }
}

function entryIn<K>(chain: Entry<K> | undefined, snapshot: Snapshot): Entry<K> | undefined {
  while (chain && !areSameSnapshots(chain.snapshot, snapshot)) chain = chain.next;
  return chain;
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
