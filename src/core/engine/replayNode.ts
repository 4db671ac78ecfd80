import { END, isEnd, type End } from "./markers.js";

/**
 * A node in the linked list of items read from a shared input, empty until it has a `next`. Nodes point
 * forward only, so what lies behind the slowest reader is garbage.
 */
export class ReplayNode<T> {
  item: T | End = END;
  next: ReplayNode<T> | undefined = undefined;

  fill(item: T | End): void {
    this.item = item;
    this.next = isEnd(item) ? this : new ReplayNode();
  }
}
