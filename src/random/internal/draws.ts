import { checkCount } from "../../core/arguments/checks.js";
import type { Cursor } from "../../core/engine/sync/cursor.js";
import { tabulate } from "../../core/engine/tabulate.js";
import { checkedRng, type Rng } from "./rng.js";

/** Checks the arguments that all random sources share, and calls `draw` for each item. */
export function draws<T>(
  operation: string,
  draw: (rng: Rng) => T,
  repetitions = Infinity,
  rng?: Rng,
): Cursor<T> {
  checkCount(operation, "repetitions", repetitions);
  const checked = checkedRng(operation, rng);
  return tabulate(() => draw(checked), repetitions);
}
