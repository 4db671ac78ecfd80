import { Queue } from "../containers/queue.js";
import { countListeners, listen, type Emitter } from "./emitter.js";
import type { Demand } from "./hostIterator.js";
import { soon } from "./promises.js";

/** How much is kept of a source that its owner seems to have taken back, in bytes or characters. */
const MAX_OPTIONAL_SIZE = 2 ** 20;
/** What an item without a length counts as. */
const OBJECT_SIZE = 2 ** 12;
/** A source that sends without being asked is paused once this many items wait. */
const PAUSE_AT = 1024;

export interface BacklogSource {
  readonly emitter: Emitter & { pause(): unknown; resume(): unknown };
  readonly event: "data" | "line";
  hasEnded(): boolean;
  /** Whether an event that comes now is sent on the source's own account, and not read by someone. */
  isFlowing(): boolean;
  /** Whether the source has no buffer of its own, and can be paused without holding anyone up. */
  mayPause(): boolean;
}

/**
 * Keeps the items that a source emits before its first read, as a child's output does when the child
 * exits. Other listeners may get them too. One that takes a header and stops has taken it for good.
 */
export class Backlog<T> {
  items = new Queue<T>();
  demand: Demand = "unknown";
  /** Set once items were too many to keep for a run that might never come. */
  hasOverflowed = false;
  private optionalSize = 0;
  /** How many items have come, kept or not, since the last one that another listener got. */
  private unsharedCount = 0;
  private isClaimed = false;
  /** Whether a run was on its way when the last item came. */
  private wasExpected = false;
  private isPaused = false;
  private readonly wasShared: boolean;
  private readonly stopWatching: () => void;

  /** @param isMeantForUs Whether items that no other listener gets are sure to be wanted. */
  constructor(
    private readonly source: BacklogSource,
    private readonly isMeantForUs: boolean,
  ) {
    const { emitter, event } = source;
    this.wasShared = countListeners(emitter, event) > 0;
    this.stopWatching = listen(emitter, {
      pause: this.onPause,
      resume: this.startListening,
      newListener: this.onNewListener,
      removeListener: this.onRemoveListener,
    });
    if (this.wasShared || source.isFlowing()) this.startListening();
  }

  get otherListenerCount(): number {
    return countListeners(this.source.emitter, this.source.event) - Number(this.isListening);
  }

  /** Asked anew each time: an owner may remove every listener, and Node 20 does not tell of the last. */
  private get isListening(): boolean {
    return this.source.emitter.listeners?.(this.source.event).includes(this.keep) === true;
  }

  /** Forgets the items that another listener has taken. */
  dropShared(): void {
    if (this.isClaimed) return;
    while (this.items.size > this.unsharedCount) this.items.take();
    this.hasOverflowed = this.items.size < this.unsharedCount;
    if (this.unsharedCount === 0) this.optionalSize = 0;
  }

  /**
   * For the first read. The items that are left are ours from now on.
   *
   * @param isHeld Whether the owner has paused the source.
   */
  claim(isHeld: boolean): void {
    const hasJustLeft = this.otherListenerCount === 0 && this.unsharedCount === 0;
    if (isHeld) this.dropIfTaken();
    if ((isHeld || hasJustLeft) && !this.wasShared && !this.wasExpected && !this.source.hasEnded())
      this.dropShared();
    if (this.hasOverflowed) {
      throw new Error(
        "The source was set flowing before it was read, and more than 1 MiB has gone by. Read it right away, or leave it paused",
      );
    }
    this.demand = "expected";
    this.isClaimed = true;
  }

  /** Resumes the source, if it is paused on our account. */
  resume(): void {
    if (this.isPaused && !this.source.hasEnded()) this.source.emitter.resume();
    this.isPaused = false;
  }

  /** Keeps nothing more. */
  stop(): void {
    this.stopWatching();
    this.stopListening();
  }

  private readonly startListening = (): void => {
    if (this.isListening) return;
    // Unlike `on`, this does not start the flow of a stream.
    this.source.emitter.prependListener?.(this.source.event, this.keep);
  };

  private stopListening(): void {
    this.source.emitter.removeListener?.(this.source.event, this.keep);
  }

  private readonly onNewListener = (event: string, listener: unknown): void => {
    if (listener === this.keep) return;
    // When its last `readable` listener leaves, a stream that has a `data` listener starts to flow.
    if (event === "readable" && this.otherListenerCount === 0) this.stopListening();
    if (event === this.source.event) this.startListening();
    // The listener is added only after this call, and must not miss what a resume sends at once.
    if (event === this.source.event || event === "close") soon(() => this.resume());
  };

  private readonly onRemoveListener = (): unknown => this.source.isFlowing() || this.dropIfTaken();

  /** A moment later, since an interface that closes says so only after its pause. */
  private readonly onPause = (): void => soon(() => this.isPaused || this.dropIfTaken());

  /** For a source that has been stopped. If its listeners have left too, they took what they got. */
  private dropIfTaken(): void {
    if (!this.source.hasEnded() && this.otherListenerCount === 0) this.dropShared();
  }

  /** A listener that came before us only watches. One that came later has taken the source over. */
  private mustKeep(isShared: boolean): boolean {
    if (this.demand !== "unknown") return this.demand === "expected";
    return isShared ? this.wasShared : this.isMeantForUs;
  }

  private readonly keep = (item: T): void => {
    if (!this.source.isFlowing()) return;
    const isShared = this.otherListenerCount > 0;
    this.unsharedCount = isShared ? 0 : this.unsharedCount + 1;
    this.wasExpected = this.demand === "expected";
    if (this.hasOverflowed) return;
    this.items.push(item);
    if (!this.mustKeep(isShared)) {
      this.optionalSize += (item as ArrayLike<unknown> | undefined)?.length ?? OBJECT_SIZE;
      this.hasOverflowed = this.optionalSize > MAX_OPTIONAL_SIZE;
      if (this.hasOverflowed) this.items = new Queue();
    } else if (!isShared && this.items.size >= PAUSE_AT) {
      if (this.isPaused || !this.source.mayPause()) return;
      this.isPaused = true;
      this.source.emitter.pause();
    }
  };
}
