type Chain = readonly unknown[];

/**
 * The sources of `chain` and of the chains among them, as one list, so that a chain built in a loop
 * needs no chain of cursors. One that occurs again stays as it is, or repeated doubling would not
 * fit in memory.
 */
export function flattenChain(
  chain: Chain,
  chainOf: (source: unknown) => Chain | undefined,
): unknown[] {
  const flat: unknown[] = [];
  const seen = new Set<Chain>();
  const stack = [...chain].reverse();
  while (stack.length > 0) {
    const source = stack.pop();
    const inner = chainOf(source);
    if (!inner || seen.has(inner)) {
      flat.push(source);
    } else {
      seen.add(inner);
      for (let at = inner.length - 1; at >= 0; at--) stack.push(inner[at]);
    }
  }
  return flat;
}
