import { addToGroup, mapFor } from "../../core/containers/keyed.js";
import { AsyncChainCursor, ChainCursor } from "../../core/engine/chainCursor.js";
import { afterOthers } from "../../core/engine/lookup.js";
import { runMultiStep, runMultiStepAsync, type MultiStep } from "../../core/engine/multiStep.js";
import type { AsyncItemOf, AsyncSource, Callback, ItemOf, Source } from "../../core/types.js";

/** What sets one kind of join apart, and the user's keys. */
interface Join<L, R, Row> {
  readonly leftKey: Callback<L>;
  readonly rightKey: Callback<R>;
  /** The rows for a left item. `matches` belongs to the table, so it must not be yielded. */
  readonly toRows: (item: L, matches: readonly R[]) => Row[];
  /** No row comes without a match, so an empty `right` spares the reading of `left`. */
  readonly needsMatch?: boolean;
  /** The row for a right item that nothing matched, if there is to be one. */
  readonly toUnmatchedRow?: (item: R) => Row;
}

export function hashJoin<L extends Source, R extends Source, Row>(
  operation: string,
  left: L,
  right: R,
  join: Join<ItemOf<L>, ItemOf<R>, Row>,
): Generator<Row, void> {
  return new ChainCursor(
    operation,
    runMultiStep(operation, [left, right], joining(join), sideName),
  );
}

export function hashJoinAsync<L extends AsyncSource, R extends AsyncSource, Row extends unknown[]>(
  operation: string,
  left: L,
  right: R,
  join: Join<AsyncItemOf<L>, AsyncItemOf<R>, Row>,
): AsyncGenerator<Awaited<Row>, void> {
  return new AsyncChainCursor(
    operation,
    runMultiStepAsync(operation, [left, right], joining(join), sideName),
  );
}

function joining<L, R, Row>(join: Join<L, R, Row>): MultiStep<L | R, Row[]> {
  const { leftKey, rightKey, toRows, needsMatch, toUnmatchedRow } = join;
  const table = mapFor<unknown, R[]>(leftKey, rightKey);
  // For the unmatched rows: each right item with its group, and the groups that were matched.
  const held: [item: R, group: R[]][] = [];
  const matched = new Set<R[]>();
  function add(item: R, key: unknown): void {
    const group = addToGroup(table, key, item);
    if (toUnmatchedRow) held.push([item, group]);
  }
  return afterOthers<L, R, Row[]>(
    2,
    { callback: rightKey, add },
    {
      check(operation, checkCallback) {
        checkCallback(operation, "leftKey", leftKey);
        checkCallback(operation, "rightKey", rightKey);
      },
      isDone: needsMatch ? () => table.size === 0 : undefined,
      callback: leftKey,
      accept(item, key) {
        const group = table.get(key);
        if (group && toUnmatchedRow) matched.add(group);
        return toRows(item, group ?? []);
      },
      flush:
        toUnmatchedRow &&
        (() => [
          held.filter(([, group]) => !matched.has(group)).map(([item]) => toUnmatchedRow(item)),
        ]),
    },
  );
}

function sideName(index: number): string {
  return index === 0 ? "left" : "right";
}

export function pairUp<L, R>(item: L, matches: readonly R[]): [L, R][] {
  return matches.map((match) => [item, match]);
}

export function pairUpOrPad<L, R>(item: L, matches: readonly R[]): [L, R | undefined][] {
  return matches.length > 0 ? pairUp(item, matches) : [[item, undefined]];
}
