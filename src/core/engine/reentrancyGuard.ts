/**
 * Lets one read at a time through to an input that several outputs share. A second one can only
 * come from a callback within the first, and would take the item that this is about to deliver.
 */
export class ReentrancyGuard<Item> {
  private isBusy = false;

  constructor(private readonly input: { pull(): Item }) {}

  check(): void {
    if (this.isBusy)
      throw new TypeError("The source is already running: a callback before it reads from it");
  }

  pull(): Item {
    this.isBusy = true;
    try {
      return this.input.pull();
    } finally {
      this.isBusy = false;
    }
  }
}
