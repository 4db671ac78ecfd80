import { InvalidArgumentError } from "../../core/arguments/errors.js";
import {
  isAsyncIterable,
  isIterable,
  isIterator,
  isRecord,
  isThenable,
} from "../../core/guards.js";

type PlaceData = (data: unknown, args: unknown[]) => unknown[];

interface StepDescription {
  /** What makes the step, such as the `map` of `iterwise/pipe`. */
  factory: unknown;
  /** The function that takes the data, such as the root's `map`. */
  operation: (...args: never[]) => unknown;
  /** How to call the factory, such as `map(mapper)`. */
  usage: string;
  maxArguments: number;
  /** The factory's first argument may be an iterable, as in `zipWith(other)`. */
  takesIterable?: true;
  /** Gives the arguments of `operation`. By default the data comes first. */
  placeData?: PlaceData;
}

/** Kept on each step, so that `pipe` can tell when it was given the factory in place of the step. */
const DESCRIPTION = /* @__PURE__ */ Symbol();

type Described = { [DESCRIPTION]?: StepDescription } | null | undefined;

export function createStep(args: unknown[], description: StepDescription): unknown {
  if (startsWithData(args, description)) throw misused(description);
  const { placeData } = description;
  const operation = description.operation as (...args: unknown[]) => unknown;
  const step = (data: unknown) =>
    placeData ? operation(...placeData(data, args)) : operation(data, ...args);
  step[DESCRIPTION] = description;
  return step;
}

/** Throws if `result` shows that `step` was a factory, which took the data for its argument. */
export function checkWasCalled(step: unknown, result: unknown): void {
  if (typeof result !== "function") return;
  const description = (result as Described)![DESCRIPTION];
  if (description && description.factory === step) throw misused(description);
}

export function atIndex(index: number): PlaceData {
  return (data, args) => {
    const before = Array.from({ length: index }, (_, at) => args[at]);
    return [...before, data, ...args.slice(index)];
  };
}

/** What is no array is passed on as it is, for the operation to report. */
export function inFirstArray(data: unknown, [inputs, ...rest]: unknown[]): unknown[] {
  return [Array.isArray(inputs) ? [data, ...(inputs as unknown[])] : inputs, ...rest];
}

function startsWithData(
  args: unknown[],
  { maxArguments, takesIterable }: StepDescription,
): boolean {
  const [first] = args;
  const isSource =
    isIterable(first) || isAsyncIterable(first) || isIterator(first) || isThenable(first);
  if (args.length > maxArguments) return isSource || isRecord(first);
  // Text alone is more likely an argument, right or wrong, as in `toJoined(", ")` or `limit("3")`.
  return isSource && !takesIterable && (typeof first !== "string" || args.length > 1);
}

function misused({ usage }: StepDescription): InvalidArgumentError {
  const [name] = usage.split("(");
  return new InvalidArgumentError(
    `${name}: a step must be called, and without the data, as in pipe(data, ${usage})`,
  );
}
