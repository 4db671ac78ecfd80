/** How often one input has shown a value. Shares are linked: an array per value is much larger. */
export interface Share {
  readonly index: number;
  count: number;
  next: Share | undefined;
}

/** For each value, in first-seen order, the shares of those inputs that have shown it. */
export type Tally<T> = Map<T, Share>;

/** Notes that input `index` has shown `value`, and returns how many inputs have shown it as often. */
export function addToTally<T>(tally: Tally<T>, value: T, index: number): number {
  const shares = tally.get(value);
  if (!shares) {
    tally.set(value, { index, count: 1, next: undefined });
    return 1;
  }
  let own = shares;
  while (own.index !== index) own = own.next ??= { index, count: 0, next: undefined };
  const reached = ++own.count;
  return countShares(shares, ({ count }) => count >= reached);
}

export function countShares(shares: Share, matches: (share: Share) => boolean): number {
  let found = 0;
  for (let share: Share | undefined = shares; share; share = share.next) {
    if (matches(share)) found++;
  }
  return found;
}

/** The count at `rank` among the inputs, where 1 is the highest. */
export function countAtRank(shares: Share, rank: number): number {
  const counts = [];
  for (let share: Share | undefined = shares; share; share = share.next) counts.push(share.count);
  return counts.sort((a, b) => b - a)[rank - 1] ?? 0;
}
