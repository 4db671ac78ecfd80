export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

interface Behaviour {
  /** Throws `error` in place of the item at this index. */
  failAt?: number;
  /** An async probe never answers the read at this index. */
  stallAt?: number;
  failsToClose?: boolean;
  /** An async probe awaits this before it answers a read or a close. */
  pause?: () => PromiseLike<unknown>;
  onClose?: () => void;
}

/** A source that records how it is treated. */
export class Probe {
  readonly error = new Error("source failed");
  readonly closeError = new Error("closing failed");
  readonly source;
  opens = 0;
  reads = 0;
  closes = 0;
  state: "open" | "ended" | "failed" | "closing" | "closed" = "open";
  private isReading = false;
  private readonly abuses: string[] = [];

  constructor(
    private readonly items: readonly unknown[],
    isAsync = false,
    private readonly behaviour: Behaviour = {},
  ) {
    this.source = {
      next: () => (isAsync ? this.readLater() : this.answer(this.beginRead())),
      return: () => (isAsync ? this.closeLater() : (this.beginClose(), this.endClose())),
      [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => (this.opens++, this.source),
    };
  }

  /** Empty if the source ended, threw or was closed once, and was left alone after that. */
  get faults() {
    return this.state === "open" ? [...this.abuses, "left open"] : this.abuses;
  }

  get isUntouched() {
    return this.opens + this.reads + this.closes === 0;
  }

  private beginRead() {
    if (this.state !== "open") this.abuses.push(`read when ${this.state}`);
    if (this.isReading) this.abuses.push("read during a read");
    return this.reads++;
  }

  private answer(index) {
    if (index === this.behaviour.failAt) {
      if (this.state === "open") this.state = "failed";
      throw this.error;
    }
    if (index < this.items.length) return { done: false, value: this.items[index] };
    if (this.state === "open") this.state = "ended";
    return { done: true, value: "not an item" };
  }

  private readLater() {
    const index = this.beginRead();
    this.isReading = true;
    if (index === this.behaviour.stallAt) return new Promise(() => {});
    const { promise, resolve, reject } = deferred();
    const deliver = () => {
      try {
        resolve(this.answer(index));
      } catch (error) {
        reject(error);
      }
    };
    Promise.resolve(this.behaviour.pause?.()).then(deliver);
    const delivered = () => (this.isReading = false);
    promise.then(delivered, delivered);
    return promise;
  }

  private beginClose() {
    // Until an answer has reached the reader, it cannot know that the source is over.
    const isKnownToBeOver = this.state !== "open" && !this.isReading;
    if (isKnownToBeOver || this.closes > 0) this.abuses.push(`closed when ${this.state}`);
    this.closes++;
    this.state = "closing";
    this.behaviour.onClose?.();
  }

  private endClose() {
    this.state = "closed";
    if (this.behaviour.failsToClose) throw this.closeError;
    return { done: true, value: undefined };
  }

  private async closeLater() {
    this.beginClose();
    await this.behaviour.pause?.();
    return this.endClose();
  }
}

/** A promise that the test settles. */
export function deferred() {
  let resolve, reject;
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

/** Makes a probe of each input of a run, and keeps them for inspection. */
export function probing(isAsync: boolean, behaviourOf: (index: number) => Behaviour = () => ({})) {
  const probes: Probe[] = [];
  return {
    probes,
    source: (items, index) =>
      (probes[index] = new Probe(items, isAsync, behaviourOf(index))).source,
    faults: () => probes.flatMap((probe, at) => probe.faults.map((fault) => `${at}: ${fault}`)),
  };
}
