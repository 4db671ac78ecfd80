/** Counts promises that have not settled. It does not hold them, since some never will. */
export class PendingWork {
  private count = 0;
  private readonly seen = new WeakSet<object>();
  private idling: Promise<void> | undefined = undefined;
  private onIdle: (() => void) | undefined = undefined;

  add(work: Promise<unknown>): void {
    if (this.seen.has(work)) return;
    this.seen.add(work);
    this.count++;
    work.then(this.onSettled, this.onSettled);
  }

  /** Resolves once nothing is pending, or is `undefined` if nothing is. */
  idle(): Promise<void> | undefined {
    if (this.count === 0) return undefined;
    return (this.idling ??= new Promise((resolve) => (this.onIdle = resolve)));
  }

  private readonly onSettled = (): void => {
    if (--this.count > 0) return;
    this.onIdle?.();
    this.idling = this.onIdle = undefined;
  };
}
