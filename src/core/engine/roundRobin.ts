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
  pass(hasEnded: boolean): number {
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
