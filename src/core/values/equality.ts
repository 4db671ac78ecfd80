/** Equality as `Set` and `Map` have it: `NaN` equals itself, and 0 equals -0. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
