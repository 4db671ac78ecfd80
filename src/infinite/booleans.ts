import {
  booleans as randomBooleans,
  booleansAsync as randomBooleansAsync,
} from "../random/booleans.js";

/**
 * Toss a fair coin `repetitions` times, by default without end.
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
