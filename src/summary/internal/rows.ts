import { readUntil, withItems } from "../../core/engine/loop.js";
import {
  AsyncMultiInputCursor,
  isInputEnd,
  MultiInputCursor,
} from "../../core/engine/multiStep.js";
import { openAll, openAllAsync } from "../../core/engine/open.js";
import { RoundRobin } from "../../core/engine/roundRobin.js";
import type { AsyncSource, Source } from "../../core/types.js";

/** Compares an item, or an input's end, with the first of its row, which is compared with itself. */
export type RowPredicate = (first: unknown, item: unknown, index: number) => boolean;

/** Reads the inputs row by row, up to the first item that fails `predicate`. A lone one is not read. */
export function everyRow(
  operation: string,
  sources: readonly Source[],
  predicate: RowPredicate,
): boolean {
  const rows = new Rows(sources.length, predicate);
  const input = new MultiInputCursor(openAll(operation, sources), () => rows.pick());
  return withItems(operation, "inputs", input, (items) => {
    for (const item of items) if (!rows.accepts(item)) return false;
    return true;
  });
}

export async function everyRowAsync(
  operation: string,
  sources: readonly AsyncSource[],
  predicate: RowPredicate,
): Promise<boolean> {
  const rows = new Rows(sources.length, predicate);
  const input = new AsyncMultiInputCursor(openAllAsync(operation, sources), () => rows.pick());
  return !(await readUntil(input, (item) => !rows.accepts(item)));
}

class Rows extends RoundRobin {
  private first: unknown = undefined;

  constructor(
    inputCount: number,
    private readonly predicate: RowPredicate,
  ) {
    super(inputCount < 2 ? 0 : inputCount);
  }

  accepts(item: unknown): boolean {
    const index = this.advance(isInputEnd(item));
    if (index === 0) this.first = item;
    return this.predicate(this.first, item, index);
  }
}
