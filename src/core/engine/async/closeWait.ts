/** A run's wait for a Node stream to close. It holds up no item, so a time-out or an abort may cut it short. */
export class CloseWait {
  isPending = false;
  /** Ends the wait, even if it has yet to begin. */
  cut!: () => void;
  private readonly cutting = new Promise<false>((resolve) => (this.cut = () => resolve(false)));

  /** Waits for `closing`, and gives `false` if the wait is cut first. */
  until(closing: Promise<unknown>): Promise<boolean> {
    this.isPending = true;
    const waiting = Promise.race([closing.then(() => true), this.cutting]);
    return waiting.finally(() => (this.isPending = false));
  }
}
