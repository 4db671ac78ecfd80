import type { End } from "../markers.js";
import { Cursor } from "./cursor.js";
import { open } from "./open.js";
import { pullAll } from "./pullAll.js";

/** Reads all its input into an array, and gives out what `rearrange` makes of that. */
export class AfterAllCursor<T, R> extends Cursor<R> {
  private output: Cursor<R> | undefined = undefined;

  constructor(
    private readonly input: Cursor<T>,
    private readonly rearrange: (items: T[]) => Iterable<R>,
    private readonly needsItems = true,
  ) {
    super(input);
  }

  // For speed: see `Cursor.next`.
  override next(): IteratorResult<R, void> {
    return this.closed ? this.return() : super.next();
  }

  pull(): R | End {
    return (this.output ??= this.start()).pull();
  }

  override pullAll(): R[] {
    return pullAll((this.output ??= this.start()));
  }

  protected override release(): void {
    this.output?.close();
    super.release();
  }

  private start(): Cursor<R> {
    if (!this.needsItems) this.input.close();
    const items = pullAll(this.input);
    this.input.close();
    return open("rearrange", this.closed ? [] : this.rearrange(items));
  }
}
