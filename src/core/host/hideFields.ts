/** Keeps the fields of a class, and the data in them, out of `JSON.stringify` and `console.log`. */
export function hideFields({ prototype }: { prototype: object }, label: string): void {
  const method = (value: unknown) => ({ value, writable: true, configurable: true });
  Object.defineProperties(prototype, {
    toJSON: method(withoutKeys),
    [Symbol.for("nodejs.util.inspect.custom")]: method(() => `${label} {}`),
  });
}

/** A replacer gets what `toJSON` returns, and must still be able to iterate it. */
function withoutKeys(this: object): unknown {
  return Object.isExtensible(this) ? new Proxy(this, { ownKeys: () => [] }) : Object.create(this);
}
