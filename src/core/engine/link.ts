import { END, isEnd, type End } from "./markers.js";

/**
 * A place in the chain of items read from a shared input, empty until it has a `next`. Links point
 * forward only, so what lies behind the slowest reader is garbage.
 */
export class Link<T> {
  item: T | End = END;
  next: Link<T> | undefined = undefined;

  fill(item: T | End): void {
    this.item = item;
    this.next = isEnd(item) ? this : new Link();
  }
}
