import { Link } from "../link.js";
import { END, SKIP, type End } from "../markers.js";
import { Turnstile } from "../turnstile.js";
import { AsyncCursor } from "./cursor.js";
import { Reader } from "./reader.js";
import type { Outcome } from "./suspension.js";
import type { Wait } from "./wait.js";

/** Reads an input that has several readers, from `link` on. It closes nothing itself. */
export class AsyncReplayCursor<T> extends AsyncCursor<T> {
  /** @param onRelease Called, and awaited, when this reader leaves. */
  constructor(
    private readonly shared: AsyncSharedInput<T>,
    private link: Link<T>,
    private readonly onRelease?: () => unknown,
  ) {
    super();
  }

  override get isWaiting(): boolean {
    return this.shared.input.isWaiting;
  }

  override pull(): T | End | Wait {
    if (!this.closed && !this.link.next) this.shared.turnstile.check();
    return super.pull();
  }

  protected override expectRead(): void {
    if (!this.link.next) this.shared.input.startRun();
  }

  protected advance(): Outcome<T> {
    const { link } = this;
    if (!link.next) return this.waitFor(this.shared.fill(link), () => SKIP);
    this.link = link.next;
    return link.item;
  }

  protected override async release(): Promise<void> {
    this.link = new Link();
    await this.onRelease?.();
  }
}

/** An input that has several readers, who may wait for it at the same time. */
export class AsyncSharedInput<T> {
  readonly turnstile: Turnstile<T | End | Wait>;
  private readonly reader: Reader<T>;
  private cut: Error | undefined = undefined;
  /** The read that fills the last link. A failed one stays, for every reader to run into. */
  private reading: Promise<void> | undefined = undefined;

  constructor(readonly input: AsyncCursor<T>) {
    this.turnstile = new Turnstile(input);
    this.reader = new Reader<T>({
      pull: () => this.turnstile.pull(),
      throw: (error) => input.throw(error),
    });
  }

  fill(last: Link<T>): Promise<void> {
    return (this.reading ??= this.reader.next().then((result) => {
      if (result.done && this.cut) throw this.cut;
      last.fill(result.done ? END : result.value);
      this.reading = undefined;
    }));
  }

  /** Closes the input. A reader who needs more than has been read gets `error`. */
  cutOff(error: Error): Promise<void> {
    this.cut ??= error;
    return this.input.close();
  }
}
