import { hasMethods } from "../../core/guards.js";
import type { HostCompositionEvent, HostEvent } from "./platform.js";

/** An `EventTarget`, or any object with its two methods for listening. */
export interface EventTargetLike {
  addEventListener(type: never, listener: never): unknown;
  removeEventListener(type: never, listener: never): unknown;
}

/** Node's `EventEmitter`, or any object with `on` and one of its opposites. */
export type EventEmitterLike = { on(type: never, listener: never): unknown } & (
  | { off(type: never, listener: never): unknown }
  | { removeListener(type: never, listener: never): unknown }
);

/** What `Target` sends for `Type`. The DOM declares that as the parameter of `onclick` and its like. */
export type EventOf<Target, Type extends string> = Target extends EventEmitterLike
  ? unknown
  : // The DOM has no handler property for these five events.
    Type extends `composition${"start" | "update" | "end"}`
    ? HostCompositionEvent
    : Type extends "focusin" | "focusout"
      ? EventOf<Target, "focus">
      : `on${Type}` extends keyof Target
        ? HandledEvent<NonNullable<Target[`on${Type}`]>>
        : HostEvent;

// `window.onerror` also takes text, which a listener never gets.
export type HandledEvent<Handler> = Handler extends (
  event: infer Handled,
  ...rest: never[]
) => unknown
  ? unknown extends Handled
    ? HostEvent
    : Exclude<Handled, string>
  : HostEvent;

type Listener = (value: unknown) => void;
type Methods = Record<string, (type: string | symbol, listener: Listener) => unknown>;

/** One way to listen, for both kinds of source. */
export interface Events {
  readonly isEmitter: boolean;
  /** Listens until the result is called. */
  listen(type: string | symbol, listener: Listener): () => void;
}

/**
 * Some objects have the methods of both kinds. One that dispatches events, such as Node's `MessagePort`,
 * is a target, as it is in a browser. One that does not, such as a socket of ws, is an emitter.
 */
export function eventsOf(source: unknown): Events | undefined {
  const isTarget = hasMethods(source, "addEventListener", "removeEventListener");
  const off = ["off", "removeListener"].find((name) => hasMethods(source, "on", name));
  const isEmitter = off !== undefined && !(isTarget && hasMethods(source, "dispatchEvent"));
  if (!isEmitter && !isTarget) return undefined;
  const [add, remove] = isEmitter ? ["on", off] : ["addEventListener", "removeEventListener"];
  const methods = source as Methods;
  return {
    isEmitter,
    listen(type, listener) {
      methods[add]!(type, listener);
      return () => void methods[remove]!(type, listener);
    },
  };
}
