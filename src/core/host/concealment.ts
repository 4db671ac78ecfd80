/** Keeps the fields of a class, and the data in them, out of `JSON.stringify` and `console.log`. */
export function conceal({ prototype }: { prototype: object }, label: string): void {
  Object.defineProperties(prototype, {
    toJSON: { value: () => ({}) },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => `${label} {}` },
  });
}
