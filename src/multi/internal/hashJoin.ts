import { addToGroup, mapFor } from "../../core/containers/keyed.js";
import { afterOthers } from "../../core/engine/lookup.js";
import { SKIP } from "../../core/engine/markers.js";
import { runMultiStep, runMultiStepAsync, type MultiStep } from "../../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../../core/types.js";
import { flatMap, flatMapAsync } from "../../single/flatMap.js";

/** As in SQL. A group join gives one row for each left item, with all its matches. */
type JoinKind = "inner" | "left" | "full" | "group";

/** Reads `right` into a table by key, and then looks each item of `left` up in that. */
export function hashJoin<L extends Source, R extends Source, Row>(
  operation: string,
  kind: JoinKind,
  sides: [left: L, right: R],
  leftKey: Callback<ItemOf<L>>,
  rightKey: Callback<ItemOf<R>>,
): Generator<Row, void> {
  const step = joining(kind, leftKey, rightKey);
  const rowLists = runMultiStep(operation, sides, step, ["left", "right"]);
  return flatMap(rowLists, (rows) => rows) as Generator<Row, void>;
}

export function hashJoinAsync<L extends AsyncSource, R extends AsyncSource, Row>(
  operation: string,
  kind: JoinKind,
  sides: [left: L, right: R],
  leftKey: Callback<AsyncItemOf<L>>,
  rightKey: Callback<AsyncItemOf<R>>,
): AsyncGenerator<Row, void> {
  const step = joining(kind, leftKey, rightKey);
  const rowLists = runMultiStepAsync(operation, sides, step, ["left", "right"]);
  return flatMapAsync(rowLists, (rows) => rows) as AsyncGenerator<Row, void>;
}

/** Yields a list of rows for each left item. */
function joining<L, R>(
  kind: JoinKind,
  leftKey: Callback<L>,
  rightKey: Callback<R>,
): MultiStep<L | R, unknown[][]> {
  const groups = mapFor<unknown, R[]>(leftKey, rightKey);
  // For a full join: each right item with its group, and the groups that were matched.
  const held: [item: R, group: R[]][] = [];
  const matched = new Set<R[] | undefined>();
  const table = {
    callback: rightKey,
    add(item: R, key: unknown) {
      const group = addToGroup(groups, key, item);
      if (kind === "full") held.push([item, group]);
    },
  };
  return afterOthers<L, R, unknown[][]>(2, table, {
    check(operation, checkCallback) {
      checkCallback(operation, "leftKey", leftKey);
      checkCallback(operation, "rightKey", rightKey);
    },
    isDone: () => kind === "inner" && groups.size === 0,
    callback: leftKey,
    accept(item, key) {
      const matches = groups.get(key);
      if (kind === "group") return [[item, [...(matches ?? [])]]];
      if (kind === "full") matched.add(matches);
      if (!matches) return kind === "inner" ? SKIP : [[item, undefined]];
      return matches.map((match) => [item, match]);
    },
    flush: () => [
      held.filter(([, group]) => !matched.has(group)).map(([item]) => [undefined, item]),
    ],
  });
}
