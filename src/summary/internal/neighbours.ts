import { isSkip, SKIP } from "../../core/engine/markers.js";

/** Holds each value against the one before it. */
export class Neighbours {
  private previous: unknown = SKIP;

  constructor(private readonly fit: (previous: unknown, next: unknown) => boolean) {}

  /** Whether `next` may follow the values so far. */
  admit(next: unknown): boolean {
    const { previous } = this;
    this.previous = next;
    return isSkip(previous) || this.fit(previous, next);
  }
}
