import { bindContext } from "../../host/builtIns.js";

/**
 * What `pull()` returns when the next item is not there yet: "pull again after I wake".
 *
 * Cursors hand it up unchanged, so one real wait costs one promise however long the pipeline is.
 * It wakes its listeners synchronously, and only those that it has at that moment.
 */
export class Wait {
  private listener: (() => void) | undefined = undefined;
  /** Rare: several readers share the cursor. Each is bound to its own `AsyncLocalStorage` context. */
  private otherListeners: (() => void)[] | undefined = undefined;

  onWake(listener: () => void): void {
    if (this.listener === undefined) this.listener = listener;
    else (this.otherListeners ??= []).push(bindContext(listener));
  }

  forget(listener: () => void): void {
    if (this.listener === listener) this.listener = undefined;
    this.otherListeners = this.otherListeners?.filter((other) => other !== listener);
  }

  wake(): void {
    const { listener, otherListeners } = this;
    this.listener = this.otherListeners = undefined;
    listener?.();
    otherListeners?.forEach((other) => other());
  }

  /** Wakes once the current call stack has unwound, for callers in the midst of changing state. */
  wakeSoon(): void {
    void Promise.resolve().then(() => this.wake());
  }
}

export function isWait(value: unknown): value is Wait {
  return typeof value === "object" && value instanceof Wait;
}
