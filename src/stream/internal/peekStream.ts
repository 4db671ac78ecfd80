import { checkFunction } from "../../core/arguments/checks.js";
import { SKIP } from "../../core/engine/markers.js";
import { open, openAsync } from "../../core/engine/open.js";
import {
  AsyncReplayCursor,
  AsyncSharedInput,
  ReplayCursor,
  ReplayNode,
  SharedInput,
} from "../../core/engine/replay.js";
import type { SettledIterable } from "../../core/types.js";
import { AsyncPipeCursor, PipeCursor } from "./pipe.js";

/**
 * Passes `data` on, after handing `callback` a stream that replays it from the start. Only that
 * stream holds the first node, so the items behind the run are garbage once the callback drops it.
 */
export function peekStream<T, Items>(
  data: Iterable<T>,
  callback: (items: Items) => unknown,
  wrap: (run: () => Iterable<T>) => Items,
): Generator<T, void> {
  checkFunction("Stream.peekStream", "callback", callback);
  const shared = new SharedInput(open("Stream.peekStream", data));
  return new PipeCursor(shared.input, () => {
    const start = new ReplayNode<T>();
    const replay = () => new ReplayCursor(shared, start);
    callback(wrap(replay));
    return replay();
  });
}

export function peekStreamAsync<T, Items>(
  data: SettledIterable<T>,
  callback: (items: Items) => unknown,
  wrap: (run: () => SettledIterable<T>) => Items,
): AsyncGenerator<T, void> {
  checkFunction("AsyncStream.peekStream", "callback", callback);
  const shared = new AsyncSharedInput(openAsync("AsyncStream.peekStream", data));
  return new AsyncPipeCursor(shared.input, () => {
    const start = new ReplayNode<T>();
    const replay = () => new AsyncReplayCursor(shared, start);
    return new AwaitedReplay(shared, start, callback(wrap(replay)));
  });
}

/** A replay that begins once `result` has settled. Closing does not wait for that. */
class AwaitedReplay<T> extends AsyncReplayCursor<T> {
  constructor(shared: AsyncSharedInput<T>, start: ReplayNode<T>, result: unknown) {
    super(shared, start);
    this.waitFor(Promise.resolve(result), () => SKIP);
  }
}
