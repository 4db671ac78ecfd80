import { invalid } from "../core/arguments/checks.js";
import type { Rng } from "./internal/rng.js";

/**
 * Create a repeatable random number generator, to pass as `rng`. The same `seed` gives the same
 * numbers on every runtime and in every release.
 *
 * @example
 * ```ts
 * const rng = random.seeded(42);
 * rng(); // => 0.22931751548586998
 * rng() === random.seeded(42)(); // => false
 * ```
 *
 * Any finite number is a distinct seed, including fractions and negative numbers. The algorithm is
 * sfc32, with 53 random bits per number. It is predictable, so do not use it for secrets.
 *
 * An `rng` has state. If you run a stream that uses one twice, the second run gives different
 * items.
 */
export function seeded(seed: number): Rng {
  if (!Number.isFinite(seed)) throw invalid("random.seeded", "seed", "a finite number", seed);
  // The state starts from all 64 bits of the seed. Adding 0 turns -0 into 0.
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed + 0);
  let [a, b, c, counter] = [0, bits.getInt32(4), bits.getInt32(0), 1];

  function nextWord(): number {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word;
  }

  // Seeds that are alike give words that are alike until the state is mixed.
  for (let round = 0; round < 20; round++) nextWord();
  return () => ((nextWord() >>> 5) * 2 ** 26 + (nextWord() >>> 6)) / 2 ** 53;
}
