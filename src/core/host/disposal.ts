type Disposal = "dispose" | "asyncDispose";

/** `close()`, and the same under the symbol for `using`, where the consumer's `lib` has that. */
export type Closing<Name extends Disposal, R> = Closable<R> &
  (SymbolConstructor extends Record<Name, infer Key extends symbol>
    ? Record<Key, () => R>
    : unknown);

export interface Closable<R> {
  /** Close the source. */
  close(): R;
}

export function withClose<T extends object, Name extends Disposal, R>(
  target: T,
  name: Name,
  close: () => R,
): T & Closing<Name, R> {
  // Compilers look under the registered symbol where the runtime has none.
  const key = (Symbol as Partial<Record<Disposal, symbol>>)[name] ?? Symbol.for(`Symbol.${name}`);
  return Object.assign(target, { close, [key]: close }) as T & Closing<Name, R>;
}
