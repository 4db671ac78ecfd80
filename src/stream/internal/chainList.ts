/** The sources of a stream that `chainWith` or `prependWith` made. Some may be such streams too. */
export class ChainList {
  constructor(readonly sources: readonly unknown[]) {}

  /**
   * One flat list, so that a chain built in a loop needs no chain of cursors. A stream that occurs
   * again stays as it is, or one that is doubled over and over would not fit in memory.
   */
  flatten(listOf: (source: unknown) => unknown): unknown[] {
    const flat: unknown[] = [];
    const seen = new Set<ChainList>();
    const stack = [...this.sources].reverse();
    while (stack.length > 0) {
      const source = stack.pop();
      const list = listOf(source);
      if (!(list instanceof ChainList) || seen.has(list)) {
        flat.push(source);
        continue;
      }
      seen.add(list);
      for (let at = list.sources.length - 1; at >= 0; at--) stack.push(list.sources[at]);
    }
    return flat;
  }
}
