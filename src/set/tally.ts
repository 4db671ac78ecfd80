/** How often one input has shown a value. */
export interface Share {
  readonly index: number;
  count: number;
}

/** For each value, in first-seen order, the shares of those inputs that have shown it. */
export type Tally<T> = Map<T, Share[]>;

/** Notes that the input at `index` has shown `value`, and returns how often it now has. */
export function addToTally<T>(tally: Tally<T>, value: T, index: number): number {
  const shares = tally.get(value);
  const share = shares?.find((each) => each.index === index);
  if (share) return ++share.count;
  if (shares) shares.push({ index, count: 1 });
  else tally.set(value, [{ index, count: 1 }]);
  return 1;
}

/** The count at `rank` among the inputs, where 1 is the highest. */
export function countAtRank(shares: readonly Share[], rank: number): number {
  return shares.map(({ count }) => count).sort((a, b) => b - a)[rank - 1] ?? 0;
}
