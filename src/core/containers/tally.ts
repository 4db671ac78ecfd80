/** How often each input has shown one value. A linked list, as an array for each value is much larger. */
export class InputCounts {
  count = 0;
  next: InputCounts | undefined = undefined;

  /** @param index The input that this node counts for. */
  constructor(readonly index: number) {}

  /** For how many inputs `matches` holds. */
  countInputs(matches: (input: InputCounts) => boolean): number {
    let found = Number(matches(this));
    for (let node = this.next; node; node = node.next) if (matches(node)) found++;
    return found;
  }

  /** The count at `rank` among the inputs, where 1 is the highest. */
  atRank(rank: number): number {
    const counts = [this.count];
    for (let node = this.next; node; node = node.next) counts.push(node.count);
    return counts.sort((a, b) => b - a)[rank - 1] ?? 0;
  }
}

/** Counts the values of several inputs, in first-seen order. */
export class Tally<T> extends Map<T, InputCounts> {
  /** Counts `value` for input `index`, and returns how many inputs now have at least that count. */
  add(value: T, index: number): number {
    let first = this.get(value);
    if (!first) this.set(value, (first = new InputCounts(index)));
    let own = first;
    while (own.index !== index) own = own.next ??= new InputCounts(index);
    const reached = ++own.count;
    return first.countInputs(({ count }) => count >= reached);
  }
}
