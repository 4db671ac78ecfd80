/** The sources of a stream that `chainWith` or `prependWith` made. Some may be such streams too. */
export class Links {
  constructor(readonly sources: readonly unknown[]) {}

  /**
   * One flat list, so that a chain built in a loop needs no chain of cursors. A stream that occurs
   * again stays as it is, or one that is doubled over and over would not fit in memory.
   */
  flatten(linksOf: (source: unknown) => Links | undefined): unknown[] {
    const flat: unknown[] = [];
    const seen = new Set<Links>();
    const stack = [...this.sources].reverse();
    while (stack.length > 0) {
      const source = stack.pop();
      const links = linksOf(source);
      if (!links || seen.has(links)) {
        flat.push(source);
        continue;
      }
      seen.add(links);
      for (let at = links.sources.length - 1; at >= 0; at--) stack.push(links.sources[at]);
    }
    return flat;
  }
}
