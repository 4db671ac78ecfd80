import { invalid } from "../../core/arguments/checks.js";
import type { Step } from "../../core/engine/step.js";
import { isObject } from "../../core/guards.js";
import { Calculation } from "../../core/values/calculation.js";
import type { Arithmetic, Real } from "../../core/values/numbers.js";

/** Gives out what `push` returns for `initial`, if there is one, and then for each number. */
export function scanning<R>(
  operation: string,
  initial: unknown,
  push: (item: unknown) => R,
): Step<unknown, R> {
  if (initial === undefined) return { accept: push };
  if (!isNumeric(initial)) throw invalid(operation, "initial", "numeric", initial);
  return { lead: [push(initial)], accept: push };
}

/** Gives out every value of a calculation. It starts from `initial`, `start` or the first number. */
export function calculating<N>(
  operation: string,
  operate: Arithmetic,
  initial: unknown,
  start?: Real,
): Step<unknown, N> {
  const calculation = new Calculation(operate, initial === undefined ? start : undefined);
  return scanning(operation, initial, (item) => calculation.push(item) as N);
}

function isNumeric(value: unknown): boolean {
  if (typeof value === "string") return !Number.isNaN(Number(value));
  return !isObject(value) && typeof value !== "symbol";
}
