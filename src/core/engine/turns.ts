import { Queue } from "../containers/queue.js";
import { isInputEnd } from "./picking.js";

/** Picks the inputs in turns, left to right, and leaves out those that have ended. */
export class Turns {
  private readonly line = new Queue<number>();

  constructor(inputCount: number) {
    for (let index = 0; index < inputCount; index++) this.line.push(index);
  }

  /** How many inputs have not been seen to end. */
  get openCount(): number {
    return this.line.size;
  }

  readonly pick = (): number | undefined => (this.line.size > 0 ? this.line.at(0) : undefined);

  /** Ends the turn in which `item` was read, and returns the index of its input. */
  pass(item: unknown): number {
    const index = this.line.take();
    if (!isInputEnd(item)) this.line.push(index);
    return index;
  }
}
