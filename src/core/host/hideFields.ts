/** Keeps the fields of a class, and the data in them, out of `JSON.stringify` and `console.log`. */
export function hideFields({ prototype }: { prototype: object }, label: string): void {
  const method = (value: unknown) => ({ value, writable: true, configurable: true });
  Object.defineProperties(prototype, {
    toJSON: method(withoutKeys),
    [Symbol.for("nodejs.util.inspect.custom")]: method(() => `${label} {}`),
  });
}

/**
 * A replacer gets what `toJSON` returns, and must still be able to iterate it. It has no `toJSON`
 * itself, as some serializers call that until there is none.
 */
function withoutKeys(this: object): unknown {
  if (!Object.isExtensible(this)) return Object.create(this, { toJSON: { value: undefined } });
  return new Proxy(this, {
    ownKeys: () => [],
    has: (target, key) => key !== "toJSON" && key in target,
    get: (target, key) => (key === "toJSON" ? undefined : target[key as never]),
  });
}
