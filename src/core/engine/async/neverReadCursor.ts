import { ignoreError } from "../../arguments/errors.js";
import { afterEventLoop } from "../../host/clock.js";
import { END, type End } from "../markers.js";
import { AsyncCursor } from "./cursor.js";
import { PromisedCursor } from "./promisedCursor.js";

/**
 * Closes inputs that a run never needed. It does not wait for a promised source among them that is
 * still on its way: that one is closed when it arrives.
 */
export class NeverReadCursor extends AsyncCursor<never> {
  protected advance(): End {
    return END;
  }

  protected override release(): Promise<void> {
    const closing = super.release();
    if (!this.awaitsSource()) return closing;
    return new Promise((resolve, reject) => {
      closing.then(resolve, reject);
      // A promise that has already settled says so within this time.
      afterEventLoop(() => {
        if (!this.awaitsSource()) return;
        this.abandon();
        this.owned.length = 0;
        resolve();
      });
    });
  }

  private awaitsSource(): boolean {
    return [...this.withInputs()].some((step) => step instanceof PromisedCursor && step.isPending);
  }
}

/** Closes the inputs of a run that could not start. Never rejects, as the error of the start wins. */
export function closeNeverRead(inputs: AsyncCursor<unknown>[]): Promise<void> {
  return new NeverReadCursor(inputs).close().catch(ignoreError);
}
