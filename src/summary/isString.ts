import { hasTag } from "../core/guards.js";

/**
 * Tell whether `value` is a string or a `String` object.
 *
 * @example
 * ```ts
 * summary.isString(""); // => true
 * summary.isString(["a"]); // => false
 * ```
 */
export function isString(value: unknown): value is string {
  return hasTag(value, "String");
}

/**
 * Like {@link isString}, awaiting `value`.
 *
 * @example
 * ```ts
 * await summary.isStringAsync(Promise.resolve("a")); // => true
 * ```
 */
export async function isStringAsync(value: unknown): Promise<boolean> {
  return isString(await value);
}
