import { invalid } from "../../core/arguments/checks.js";
import {
  isAsyncIterable,
  isIterable,
  isIterator,
  isRecord,
  isThenable,
} from "../../core/guards.js";

/** Any function of the library. Each checks its own arguments. */
type Operation = (...args: never[]) => unknown;
type DataFirst = (data: unknown, ...args: unknown[]) => unknown;

interface StepDescription {
  /** What makes the step, such as the `map` of `iterwise/pipe`. */
  factory: unknown;
  /** The function that takes the data first, such as the root's `map`. */
  operation: Operation;
  /** How to call the factory, such as `map(mapper)`. */
  usage: string;
  maxArguments: number;
  /** The factory's first argument may be an iterable, as in `zipWith(other)`. */
  takesIterable?: true;
}

/** Kept on each step, so that `pipe` can tell when it was given the factory in place of the step. */
const DESCRIPTION = /* @__PURE__ */ Symbol();

export function createStep(args: unknown[], description: StepDescription): unknown {
  if (startsWithData(args, description)) throw misused(description, args[0]);
  const step = (data: unknown) => (description.operation as DataFirst)(data, ...args);
  step[DESCRIPTION] = description;
  return step;
}

/** Throws if `result` shows that `step` was a factory, which took the data for its argument. */
export function checkWasCalled(step: unknown, result: unknown): void {
  const description =
    typeof result === "function" && (result as { [DESCRIPTION]?: StepDescription })[DESCRIPTION];
  if (description && description.factory === step) throw misused(description, step);
}

/** For a function such as `zipFilled`, whose inputs start at `index`. */
export function withDataAt(index: number, operation: Operation): DataFirst {
  return (data, ...args) => {
    const before = Array.from({ length: index }, (_, at) => args[at]);
    return (operation as (...all: unknown[]) => unknown)(...before, data, ...args.slice(index));
  };
}

/** For a function such as `mergeSorted`. What is no array is passed on, for it to report. */
export function withDataInArray(operation: Operation): DataFirst {
  return (data, inputs, ...rest) =>
    (operation as DataFirst)(
      Array.isArray(inputs) ? [data, ...(inputs as unknown[])] : inputs,
      ...rest,
    );
}

function startsWithData(args: unknown[], description: StepDescription): boolean {
  const [first] = args;
  const isSource =
    isIterable(first) || isAsyncIterable(first) || isIterator(first) || isThenable(first);
  if (args.length > description.maxArguments) return isSource || isRecord(first);
  // Text alone is more likely an argument, right or wrong, as in `toJoined(", ")` or `limit("3")`.
  return isSource && !description.takesIterable && (typeof first !== "string" || args.length > 1);
}

function misused({ usage }: StepDescription, value: unknown): Error {
  return invalid("pipe", "a step", `called without the data, as in pipe(data, ${usage})`, value);
}
