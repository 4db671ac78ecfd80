import { Queue } from "../containers/queue.js";
import { isInputEnd } from "./multiStep.js";

/** Picks the inputs in turns, left to right, and leaves out those that have ended. */
export class RoundRobin {
  private readonly queue = new Queue<number>();

  constructor(inputCount: number) {
    for (let index = 0; index < inputCount; index++) this.queue.push(index);
  }

  /** How many inputs have not been seen to end. */
  get openCount(): number {
    return this.queue.size;
  }

  readonly pick = (): number | undefined => (this.queue.size > 0 ? this.queue.at(0) : undefined);

  /** Moves on from the input that `item` was read from, and returns its index. */
  pass(item: unknown): number {
    const index = this.queue.take();
    if (!isInputEnd(item)) this.queue.push(index);
    return index;
  }
}
