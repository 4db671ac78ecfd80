/** Up to this many inputs, walking a value's list is quicker than keeping an index of it. */
const MOST_WITHOUT_INDEX = 8;

/** How often each input has shown one value. A linked list, as an array for each value is much larger. */
export class InputCounts {
  count = 0;

  /** @param index The input that this node counts for. */
  constructor(
    readonly index: number,
    public next?: InputCounts,
  ) {}

  /** For how many inputs `matches` holds. */
  countInputs(matches: (input: InputCounts) => boolean): number {
    let found = Number(matches(this));
    for (let node = this.next; node; node = node.next) if (matches(node)) found++;
    return found;
  }

  /** The count at `rank` among the inputs, where 1 is the highest. */
  atRank(rank: number): number {
    return this.highestFirst()[rank - 1] ?? 0;
  }

  highestFirst(): number[] {
    const counts = [this.count];
    for (let node = this.next; node; node = node.next) counts.push(node.count);
    return counts.sort((a, b) => b - a);
  }
}

/** Counts the values of several inputs, in first-seen order. */
export class Tally<T> extends Map<T, InputCounts> {
  /** For the values that many inputs have shown, by the first node of their list. */
  private indexes: Map<InputCounts, CountIndex> | undefined = undefined;

  /** Counts `value` for input `index`, and returns how many inputs now have at least that count. */
  add(value: T, index: number): number {
    let first = this.get(value);
    if (!first) this.set(value, (first = new InputCounts(index)));
    const indexed = this.indexes?.get(first);
    if (indexed) return indexed.add(index);
    let own = first;
    let walked = 1;
    for (; own.index !== index; walked++) own = own.next ??= new InputCounts(index);
    const reached = ++own.count;
    if (walked > MOST_WITHOUT_INDEX) (this.indexes ??= new Map()).set(first, new CountIndex(first));
    return first.countInputs(({ count }) => count >= reached);
  }

  /** How often input `index` has shown the value that `counts` belongs to. */
  countOf(counts: InputCounts, index: number): number {
    const indexed = this.indexes?.get(counts);
    if (indexed) return indexed.nodes.get(index)?.count ?? 0;
    let node: InputCounts | undefined = counts;
    while (node && node.index !== index) node = node.next;
    return node?.count ?? 0;
  }
}

/** Updates a long list of counts without walking it. */
class CountIndex {
  readonly nodes = new Map<number, InputCounts>();
  private readonly highestFirst: number[];

  constructor(private readonly first: InputCounts) {
    for (let node: InputCounts | undefined = first; node; node = node.next)
      this.nodes.set(node.index, node);
    this.highestFirst = first.highestFirst();
  }

  /** As `Tally.add`. */
  add(index: number): number {
    const { first, nodes, highestFirst } = this;
    let own = nodes.get(index);
    if (!own) nodes.set(index, (own = first.next = new InputCounts(index, first.next)));
    // Raising the first of the counts that equal its own keeps them in order.
    const ahead = this.countAbove(own.count);
    highestFirst[ahead] = ++own.count;
    return ahead + 1;
  }

  /** How many inputs have a count above `count`, by binary search. */
  private countAbove(count: number): number {
    let low = 0;
    for (let high = this.highestFirst.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.highestFirst[middle]! > count) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
