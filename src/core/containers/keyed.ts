/** Says whether `key` was new. */
export function addIfNew(seen: Set<unknown>, key: unknown): boolean {
  if (seen.has(key)) return false;
  seen.add(key);
  return true;
}

export function addToGroup<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function addToCount<K>(counts: Map<K, number>, key: K): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}
