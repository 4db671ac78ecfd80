export function itemsAt<T>(items: readonly T[], indices: readonly number[]): T[] {
  return indices.map((index) => items[index] as T);
}

export function swap(items: unknown[], a: number, b: number): void {
  const item = items[a];
  items[a] = items[b];
  items[b] = item;
}

/** For each item the index of the first that equals it, sorted, so that equals stand together. */
export function firstIndicesOf<T>(items: readonly T[]): number[] {
  const firstIndexOf = new Map<T, number>();
  for (const [index, item] of items.entries()) {
    if (!firstIndexOf.has(item)) firstIndexOf.set(item, index);
  }
  return items.map((item) => firstIndexOf.get(item)!).sort((a, b) => a - b);
}
