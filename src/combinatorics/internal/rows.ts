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

/** Copies the first `length` items. Literals are fastest for a few, a whole `slice()` for more. */
export function tupleOf<T>(items: readonly T[], length = items.length): T[] {
  if (length === 2) return [items[0] as T, items[1] as T];
  if (length === 3) return [items[0] as T, items[1] as T, items[2] as T];
  if (length === 4) return [items[0] as T, items[1] as T, items[2] as T, items[3] as T];
  return length === items.length ? items.slice() : items.slice(0, length);
}
