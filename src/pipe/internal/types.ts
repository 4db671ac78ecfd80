/**
 * The first type of a tuple.
 *
 * @example
 * ```ts
 * const first: First<[number, string]> = 1;
 * first; // => 1
 * ```
 */
export type First<Types extends readonly unknown[]> = Types extends readonly [
  infer Head,
  ...unknown[],
]
  ? Head
  : never;

/**
 * The last type of a tuple.
 *
 * @example
 * ```ts
 * const last: Last<[number, string]> = "a";
 * last; // => "a"
 * ```
 */
export type Last<Types extends readonly unknown[]> = Types extends readonly [
  ...unknown[],
  infer Tail,
]
  ? Tail
  : never;

/**
 * One step of a pipe.
 *
 * @example
 * ```ts
 * const total: PipeOperation<number[], number> = reduce.toSum;
 * total([1, 2]); // => 3
 * ```
 */
export type PipeOperation<Input, Output> = (input: Input) => Output;

/**
 * The steps that lead from each of `Types` to the next.
 *
 * @example
 * ```ts
 * const steps: PipeOperationSequence<[number, string, number]> = [String, (text) => text.length];
 * createPipe(...steps)(100); // => 3
 * ```
 */
export type PipeOperationSequence<Types extends readonly unknown[]> = Types extends readonly [
  infer Input,
  infer Output,
  ...infer Rest,
]
  ? [PipeOperation<Input, Output>, ...PipeOperationSequence<[Output, ...Rest]>]
  : [];

/**
 * A function made of steps. `Types` lists its input, and then the result of each step.
 *
 * @example
 * ```ts
 * const digits: Pipe<[number, string]> = createPipe((n: number) => n.toFixed());
 * digits.add((text) => text.length)(100); // => 3
 * ```
 */
export type Pipe<Types extends readonly unknown[]> = Types extends readonly []
  ? EmptyPipe
  : PipeWithSteps<Types>;

export interface EmptyPipe {
  <T>(input: T): T;
  /** A new pipe with this one step. */
  readonly add: <Input, Output>(operation: PipeOperation<Input, Output>) => Pipe<[Input, Output]>;
}

export interface PipeWithSteps<Types extends readonly unknown[]> {
  (input: First<Types>): Last<Types>;
  /** A new pipe with one more step at its end. This one stays as it is. */
  readonly add: <Output>(operation: PipeOperation<Last<Types>, Output>) => Pipe<[...Types, Output]>;
}
