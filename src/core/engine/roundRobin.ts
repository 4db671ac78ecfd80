import { SKIP, type Skip } from "./markers.js";
import { isInputEnd, type MultiStep } from "./multiStep.js";

/** Picks the inputs in turns, left to right, and leaves out those that have ended. */
export class RoundRobin {
  /** How many inputs have not been seen to end. */
  openCount: number;
  /** A ring of the open inputs: for each, the index of the one after it. */
  private readonly following: number[] = [];
  private previous: number;

  constructor(inputCount: number) {
    for (let index = 1; index <= inputCount; index++) this.following.push(index % inputCount);
    this.openCount = inputCount;
    this.previous = inputCount - 1;
  }

  /** The index of the input whose turn it is. */
  pick(): number | undefined {
    return this.openCount > 0 ? this.following[this.previous] : undefined;
  }

  /** Moves on from the input that has just been read, and returns its index. */
  advance(hasEnded: boolean): number {
    const { following, previous } = this;
    const index = following[previous]!;
    if (hasEnded) {
      following[previous] = following[index]!;
      this.openCount--;
    } else {
      this.previous = index;
    }
    return index;
  }
}

/** A step that reads an item from each input in turn, and passes on that input's index too. */
export function inTurns<T, R>(
  inputCount: number,
  accept: (item: T, index: number) => R | Skip,
): MultiStep<T, R> {
  const rotation = new RoundRobin(inputCount);
  return {
    pick: () => rotation.pick(),
    accept(item) {
      const index = rotation.advance(isInputEnd(item));
      return isInputEnd(item) ? SKIP : accept(item, index);
    },
  };
}
