import type { Failure } from "../../arguments/errors.js";
import { Link } from "../link.js";
import { END, type End } from "../markers.js";
import { Turnstile } from "../turnstile.js";
import { Cursor } from "./cursor.js";

/** Reads an input that has several readers, from `link` on. It closes nothing itself. */
export class ReplayCursor<T> extends Cursor<T> {
  /** @param onRelease Called when this reader leaves. */
  constructor(
    private readonly shared: SharedInput<T>,
    private link: Link<T>,
    private readonly onRelease?: () => void,
  ) {
    super();
  }

  pull(): T | End {
    if (this.closed) return END;
    const { link } = this;
    if (!link.next) link.fill(this.shared.pull());
    this.link = link.next!;
    return link.item;
  }

  protected override release(): void {
    this.link = new Link();
    this.onRelease?.();
  }
}

/** An input that has several readers. Its error stays, for each of them to run into. */
export class SharedInput<T> {
  private failure: Failure | undefined = undefined;
  private readonly turnstile: Turnstile<T | End>;

  constructor(readonly input: Cursor<T>) {
    this.turnstile = new Turnstile(input);
  }

  pull(): T | End {
    if (this.failure) throw this.failure.error;
    this.turnstile.check();
    try {
      return this.turnstile.pull();
    } catch (error) {
      this.failure = { error };
      return this.input.throw(error);
    }
  }

  /** Closes the input. A reader who needs more than has been read gets `error`. */
  cutOff(error: Error): void {
    this.failure ??= { error };
    this.input.close();
  }
}
