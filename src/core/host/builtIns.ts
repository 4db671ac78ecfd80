// Where Node's modules are at hand they are used, but never imported: browsers have none.

interface BuiltIns {
  "node:async_hooks": {
    AsyncResource: new (type: string) => { runInAsyncScope(run: () => void): void };
  };
  "node:events": { setMaxListeners(count: number, target: object): void };
}

interface Host {
  process?: {
    getBuiltinModule?<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] | undefined;
  };
}

function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] | undefined {
  try {
    return (globalThis as Host).process?.getBuiltinModule?.(name);
  } catch {
    // Edge runtimes have stubs that throw.
    return undefined;
  }
}

let asyncHooks: BuiltIns["node:async_hooks"] | null | undefined;

/** A callback that runs in the context that it was made in, whoever calls it. */
export type BoundCallback = (() => void) & { isBound?: true };

/** Ties `callback` to the present context of `AsyncLocalStorage`. */
export function bindContext(callback: BoundCallback): BoundCallback {
  if (asyncHooks === undefined) asyncHooks = builtIn("node:async_hooks") ?? null;
  if (asyncHooks === null || callback.isBound) return callback;
  try {
    const context = new asyncHooks.AsyncResource("iterwise");
    const run = () => context.runInAsyncScope(callback);
    run.isBound = true as const;
    return run;
  } catch {
    // The module is a stub.
    asyncHooks = null;
    return callback;
  }
}

/**
 * Node 20 warns of a leak at the eleventh listener, though a signal may rightly have thousands. Its
 * `fetch` lowers the limit to 1,500 just before it listens, so the limit is lifted for each listener.
 */
export function allowManyListeners(signal: object): void {
  if (!liftListenerLimit(signal)) return;
  Object.defineProperty(signal, "addEventListener", {
    value: addListenerWithoutLimit,
    writable: true,
    configurable: true,
  });
}

function addListenerWithoutLimit(
  this: EventTarget,
  ...args: Parameters<EventTarget["addEventListener"]>
): void {
  liftListenerLimit(this);
  (Object.getPrototypeOf(this) as EventTarget).addEventListener.apply(this, args);
}

/** Says whether the host has such a limit. */
function liftListenerLimit(signal: object): boolean {
  try {
    const events = builtIn("node:events");
    events?.setMaxListeners(Infinity, signal);
    return events !== undefined;
  } catch {
    // A polyfill's signal is not Node's, and has no such warning.
    return false;
  }
}
