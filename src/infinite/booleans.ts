import {
  booleans as randomBooleans,
  booleansAsync as randomBooleansAsync,
} from "../random/booleans.js";

/**
 * Yield `repetitions` random booleans, or an infinite sequence of them by default.
 *
 * @deprecated Use `random.booleans`, which is the same function.
 * @example
 * ```ts
 * infinite.booleans === random.booleans; // => true
 * ```
 */
export const booleans = randomBooleans;

/**
 * Like {@link booleans}, as an async source.
 *
 * @deprecated Use `random.booleansAsync`, which is the same function.
 * @example
 * ```ts
 * infinite.booleansAsync === random.booleansAsync; // => true
 * ```
 */
export const booleansAsync = randomBooleansAsync;
