import { byValueSupportFor, isByValue } from "../values/byValue.js";

/** An empty map for the keys that `callbacks` give: one by value, if any of them is marked. */
export function mapFor<K, V>(...callbacks: unknown[]): Map<K, V> {
  return byValueSupportFor(callbacks.find(isByValue))?.newMap() ?? new Map<K, V>();
}

export function setFor(callback: unknown): Set<unknown> {
  return byValueSupportFor(callback)?.newSet() ?? new Set();
}

/** Says whether `key` was new. */
export function addIfNew(seen: Set<unknown>, key: unknown): boolean {
  if (seen.has(key)) return false;
  seen.add(key);
  return true;
}

/** Gives the group that `item` is now in. */
export function addToGroup<K, T>(groups: Map<K, T[]>, key: K, item: T): T[] {
  let group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, (group = [item]));
  return group;
}

/** Turns `map` itself into one with other values. Its keys are not compared anew. */
export function replaceValues<K, V, R>(map: Map<K, V>, replace: (value: V) => R): Map<K, R> {
  map.forEach((value, key) => Map.prototype.set.call(map, key, replace(value)));
  return map as unknown as Map<K, R>;
}
