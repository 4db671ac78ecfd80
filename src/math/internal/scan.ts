import { afterEach, type Accumulator } from "../../core/engine/accumulator.js";
import { invalid } from "../../core/arguments/checks.js";
import { isObject } from "../../core/guards.js";
import { readNumber, type Real } from "../../core/values/numbers.js";
import { runStep, runStepAsync, type Step } from "../../core/engine/step.js";
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from "../../core/types.js";

/** Starts a fold of numbers. Once it has a seed or an item, it has a result. */
type Start<T, R> = (seed: Real | undefined) => Accumulator<T, R | undefined>;

/** Gives out `initial`, if there is one, and then the fold's result after each number. */
export function scan<S extends Source, R>(
  operation: string,
  numbers: S,
  start: Start<ItemOf<S>, R>,
  initial: unknown,
): Generator<R, void> {
  return runStep(operation, numbers, scanning(operation, start, initial), "numbers");
}

export function scanAsync<S extends AsyncSource, R>(
  operation: string,
  numbers: S,
  start: Start<AsyncItemOf<S>, R>,
  initial: unknown,
): AsyncGenerator<R, void> {
  return runStepAsync(operation, numbers, scanning(operation, start, initial), "numbers");
}

function scanning<T, R>(operation: string, start: Start<T, R>, initial: unknown): Step<T, R> {
  const isSeeded = initial !== undefined;
  if (isSeeded && !isNumeric(initial)) throw invalid(operation, "initial", "numeric", initial);
  const fold = start(isSeeded ? readNumber(initial) : undefined) as Accumulator<T, R>;
  return afterEach(fold, isSeeded ? [fold.result()] : undefined);
}

function isNumeric(value: unknown): boolean {
  if (typeof value === "string") return !Number.isNaN(Number(value));
  return !isObject(value) && typeof value !== "symbol";
}
