/** A set that may hold a value several times. Most are held once, and take only a place in a `Set`. */
export class Multiset<T> {
  private readonly values = new Set<T>();
  private readonly repeats = new Map<T, number>();

  add(value: T): void {
    const { values, repeats } = this;
    if (values.size === values.add(value).size) repeats.set(value, (repeats.get(value) ?? 0) + 1);
  }

  /** Takes out one copy of `value`, and says whether there was one. */
  remove(value: T): boolean {
    const { values, repeats } = this;
    if (!values.has(value)) return false;
    const count = repeats.size > 0 && repeats.get(value);
    if (count) repeats.set(value, count - 1);
    else values.delete(value);
    return true;
  }
}
