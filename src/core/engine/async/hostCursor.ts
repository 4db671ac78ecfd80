import { closesInTime } from "../../host/closeLimit.js";
import type { HostIterator } from "../../host/hostIterator.js";
import { CloseWait } from "./closeWait.js";
import { AsyncIteratorCursor } from "./sources.js";

/** Reads a stream of the host, through our own iterator for it. */
export class HostCursor<T> extends AsyncIteratorCursor<T> {
  /** Set if the run never needed the stream. A web stream then gets no longer to close than a Node stream. */
  isUnneeded = false;

  constructor(
    private readonly host: HostIterator<T>,
    operation: string,
  ) {
    super(host, operation);
    if (host.whenClosed) this.closeWait = new CloseWait();
  }

  override pendingCleanup(): Promise<unknown> | undefined {
    return this.host.whenClosed?.();
  }

  protected override expectRead(): void {
    if (!this.host.hasBegun) this.host.setDemand?.("expected");
  }

  protected override async release(): Promise<void> {
    const stopping = this.host.return(this.closeReason);
    if (this.closeWait) await this.closeWait.until(stopping);
    // On a host without timers, the wait has no bound.
    else if (!this.isUnneeded || (await closesInTime(stopping).catch(() => true))) await stopping;
  }
}
