import { setFor } from "../../core/containers/keyed.js";
import { afterOthers } from "../../core/engine/lookup.js";
import { SKIP } from "../../core/engine/markers.js";
import type { MultiStep } from "../../core/engine/multiStep.js";
import type { Callback } from "../../core/types.js";

/** Keeps the items of the first input whose key does, or does not, occur in the second. */
export function keepingByMembership<T, Other>(
  key: Callback<T | Other>,
  keepsMembers: boolean,
): MultiStep<T | Other, T> {
  const keys = setFor(key);
  const table = { callback: key, add: (_: Other, otherKey: unknown) => keys.add(otherKey) };
  return afterOthers<T, Other, T>(2, table, {
    check: (operation, checkCallback) => checkCallback(operation, "key", key),

    isDone: () => keepsMembers && keys.size === 0,
    callback: key,
    accept: (item, itemKey) => (keys.has(itemKey) === keepsMembers ? item : SKIP),
  });
}
