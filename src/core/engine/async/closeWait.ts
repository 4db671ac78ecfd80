import { now } from "../../host/clock.js";

/** A wait for a Node stream to close. It holds up no item, so a time-out or an abort may cut it short. */
export class CloseWait {
  /** When it began, for as long as it lasts. */
  since: number | undefined = undefined;
  private isCut = false;
  private waiting: Promise<unknown> | undefined = undefined;
  private end: (() => void) | undefined = undefined;

  /** Settles as `closing` does, unless the wait is cut first. Later calls join the first. */
  until(closing: Promise<unknown>): Promise<unknown> {
    return (this.waiting ??= new Promise((resolve, reject) => {
      this.since = now();
      this.end = () => resolve(undefined);
      closing.then(resolve, reject);
      if (this.isCut) this.end();
    }).finally(() => (this.since = undefined)));
  }

  /** Ends the wait, even if it has yet to begin. */
  cut(): void {
    this.isCut = true;
    this.since = undefined;
    this.end?.();
  }
}

/** Who waits for one stream to close. */
export interface CloseWaits {
  readonly run: CloseWait;
  /** A later `finalize`, before it calls back. */
  readonly finalize: CloseWait;
  /** The run has gone on without waiting. */
  isAbandoned?: true;
}
