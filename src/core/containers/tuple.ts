/** Copies the first `length` items. Literals are fastest for a few, a whole `slice()` for more. */
export function tupleOf<T>(items: readonly T[], length = items.length): T[] {
  if (length === 2) return [items[0] as T, items[1] as T];
  if (length === 3) return [items[0] as T, items[1] as T, items[2] as T];
  if (length === 4) return [items[0] as T, items[1] as T, items[2] as T, items[3] as T];
  return length === items.length ? items.slice() : items.slice(0, length);
}
