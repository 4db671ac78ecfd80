import fc from "fast-check";
import { input } from "./operation.js";

/** Few values, so that repeats and ties are common. */
export const smallNumber = fc.integer({ min: -3, max: 6 });
export const anyItem = fc.oneof(smallNumber, fc.constantFrom(undefined, null, NaN, "", "a", "b"));
export const whole = (min = 0, max = 6) => fc.integer({ min, max });

export const inputOf = (item: fc.Arbitrary<unknown>, maxLength = 9) =>
  fc.array(item, { maxLength, size: "max" }).map(input);
export const numbers = inputOf(smallNumber);
export const items = inputOf(anyItem);

/** An argument list of up to four inputs. */
export const several = (each = items, minLength = 0) => fc.array(each, { minLength, maxLength: 4 });

/** An argument list, from an arbitrary or a constant for each place. */
export const args = (...places) =>
  fc.tuple(...places.map((each) => (each instanceof fc.Arbitrary ? each : fc.constant(each))));

/** A predicate on small numbers. */
export const predicate = fc.tuple(whole(1, 4), whole(0, 2)).map(
  ([modulus, rest]) =>
    (n) =>
      Math.abs(n) % modulus === rest,
);

/** A key function on small numbers that gives many equal keys. */
export const key = whole(1, 4).map((modulus) => (n) => Math.abs(n) % modulus);

/** Seeded, so that a failure repeats. */
export const runs = (numRuns: number) => ({ seed: 20261, numRuns });
