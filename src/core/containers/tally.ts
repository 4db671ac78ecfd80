/** How often one input has shown a value. A linked list, as an array per value is much larger. */
export interface InputCount {
  readonly index: number;
  count: number;
  next: InputCount | undefined;
}

/** For each value, in first-seen order, the counts of the inputs that have shown it. */
export type Tally<T> = Map<T, InputCount>;

/** Notes that input `index` has shown `value`, and returns how many inputs have shown it as often. */
export function addToTally<T>(tally: Tally<T>, value: T, index: number): number {
  const first = tally.get(value);
  if (!first) {
    tally.set(value, { index, count: 1, next: undefined });
    return 1;
  }
  let own = first;
  while (own.index !== index) own = own.next ??= { index, count: 0, next: undefined };
  const reached = ++own.count;
  return countMatching(first, ({ count }) => count >= reached);
}

export function countMatching(first: InputCount, matches: (entry: InputCount) => boolean): number {
  let found = 0;
  for (let entry: InputCount | undefined = first; entry; entry = entry.next) {
    if (matches(entry)) found++;
  }
  return found;
}

/** The count at `rank` among the inputs, where 1 is the highest. */
export function countAtRank(first: InputCount, rank: number): number {
  const counts = [];
  for (let entry: InputCount | undefined = first; entry; entry = entry.next)
    counts.push(entry.count);
  return counts.sort((a, b) => b - a)[rank - 1] ?? 0;
}
