import type { Failure } from "../arguments/errors.js";

type Listener = (...args: never[]) => unknown;

/** What is used here of Node's `EventEmitter`. Other packages' emitters may have only `on`. */
export interface Emitter {
  on(event: string, listener: Listener): unknown;
  prependListener?(event: string, listener: Listener): unknown;
  removeListener?(event: string, listener: Listener): unknown;
  listenerCount?(event: string): number;
  listeners?(event: string): unknown[];
  readonly destroyed?: boolean;
}

/** What an emitter has said of itself since we first saw it. */
export interface EmitterState {
  /** The first error. Unheard, it would end the process, and be lost to a later read. */
  failure?: Failure;
  hasEnded?: boolean;
  isClosed?: true;
}

const states = /* @__PURE__ */ new WeakMap<Emitter, EmitterState>();

/** Listens once for each emitter, however often it is asked. */
export function stateOf(emitter: Emitter): EmitterState {
  const known = states.get(emitter);
  if (known) return known;
  const state: EmitterState = {};
  states.set(emitter, state);
  emitter.on("error", (error: unknown) => (state.failure ??= { error }));
  // A stream of readable-stream 2 also emits `end` when it is destroyed.
  emitter.prependListener?.("end", () => (state.hasEnded = !emitter.destroyed));
  emitter.on("close", () => (state.isClosed = true));
  return state;
}

export function countListeners(emitter: Emitter, event: string): number {
  return emitter.listenerCount?.(event) ?? 0;
}

/** Adds a listener for each event, and returns a function that removes them all. */
export function listen(emitter: Emitter, listeners: Record<string, Listener>): () => void {
  const entries = Object.entries(listeners);
  for (const [event, listener] of entries) emitter.on(event, listener);
  return () => entries.forEach(([event, listener]) => emitter.removeListener?.(event, listener));
}

/** Resolves at the first of `events`. */
export function firstOf(emitter: Emitter, ...events: string[]): Promise<void> {
  return new Promise((resolve) => {
    const onEvent = () => resolve(stop());
    const stop = listen(emitter, Object.fromEntries(events.map((event) => [event, onEvent])));
  });
}
