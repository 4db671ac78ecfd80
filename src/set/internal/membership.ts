import { checkQuestion } from "../../core/arguments/callbacks.js";
import { setFor } from "../../core/containers/keyed.js";
import { afterOthers } from "../../core/engine/lookup.js";
import { SKIP } from "../../core/engine/markers.js";
import type { PickingStep } from "../../core/engine/picking.js";
import type { Callback } from "../../core/types.js";

/** Keeps the items of the first input whose key does, or does not, occur in the second. */
export function keepingByMembership<T, Other>(
  key: Callback<T | Other>,
  keepsMembers: boolean,
): PickingStep<T | Other, T> {
  const keys = setFor(key);
  const holding = { ask: key, hold: (_: Other, otherKey: unknown) => keys.add(otherKey) };
  return afterOthers<T, Other, T>(2, holding, {
    check: (operation) => checkQuestion(operation, "key", key),

    isDone: () => keepsMembers && keys.size === 0,
    ask: key,
    accept: (item, itemKey) => (keys.has(itemKey) === keepsMembers ? item : SKIP),
  });
}

export function dataOrOther(index: number): string {
  return index === 0 ? "data" : "other";
}
