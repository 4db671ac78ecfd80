import { invalid } from "../../core/arguments/checks.js";
import type { Step } from "../../core/engine/step.js";
import { isObject } from "../../core/guards.js";
import type { Arithmetic, Real } from "../../core/values/numbers.js";
import { NumericFold } from "../../core/values/numericFold.js";

/** Yields what `push` returns for `initial`, if there is one, and then for each number. */
export function scanning<R>(
  operation: string,
  initial: unknown,
  push: (item: unknown) => R,
): Step<unknown, R> {
  if (initial === undefined) return { accept: push };
  if (!isNumeric(initial)) throw invalid(operation, "initial", "numeric", initial);
  return { prefix: [push(initial)], accept: push };
}

/** Yields every value of a calculation. It starts from `initial`, `start` or the first number. */
export function folding<N>(
  operation: string,
  operate: Arithmetic,
  initial: unknown,
  start?: Real,
): Step<unknown, N> {
  const fold = new NumericFold(operate, initial === undefined ? start : undefined);
  return scanning(operation, initial, (item) => fold.push(item) as N);
}

function isNumeric(value: unknown): boolean {
  if (typeof value === "string") return !Number.isNaN(Number(value));
  return !isObject(value) && typeof value !== "symbol";
}
