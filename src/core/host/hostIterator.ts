const DONE = { done: true, value: undefined } as const;

/** Whether a run is on its way to a source, has ended short of it, or may yet be started. */
export type Demand = "expected" | "none" | "unknown";

/** One pass over a stream of the host. Every input that names the stream meanwhile shares it. */
export abstract class HostIterator<T> implements AsyncIterator<T, unknown> {
  isOver = false;
  hasBegun = false;

  async next(): Promise<IteratorResult<T, unknown>> {
    if (this.isOver) return DONE;
    this.hasBegun = true;
    let result;
    try {
      return (result = await this.read());
    } finally {
      if ((!result || result.done) && !this.isOver) this.detach();
    }
  }

  /** Unlike a generator's, this takes why the reading stops, for a stream that can be told. */
  async return(reason?: unknown): Promise<IteratorResult<T, unknown>> {
    if (this.isOver) return DONE;
    this.isOver = true;
    await this.stop(reason);
    return DONE;
  }

  /** Called only before the first read. */
  setDemand?(demand: Demand): void;

  /** If the stream is still to close: settles once it has, or once it has had long enough. */
  whenClosed?(): Promise<unknown> | undefined;

  /** Ends the pass, and leaves the stream as it is. */
  protected detach(): void {
    this.isOver = true;
  }

  protected abstract read(): Promise<IteratorResult<T, unknown>>;

  /** Closes the stream, also in the midst of a read. */
  protected abstract stop(reason: unknown): unknown;
}
