import { checkFunction } from "../core/arguments/checks.js";
import type { Pipe, PipeOperation, PipeOperationSequence } from "./internal/types.js";

/**
 * Compose functions of one argument into a single function, which calls them from left to right.
 *
 * @example
 * ```ts
 * const sumOfSquares = createPipe(
 *   set.distinct<number[]>,
 *   (numbers) => single.map(numbers, (n) => n * n),
 *   reduce.toSum,
 * );
 * sumOfSquares([1, 2, 2, 3]); // => 14
 * sumOfSquares.add((sum) => sum.toFixed(1))([3, 4]); // => "25.0"
 * ```
 *
 * Nothing is awaited between steps. Only the first step needs a type: annotate its parameter, or
 * pass the source's type, as in `set.distinct<number[]>`. Types are inferred for up to 20 steps in
 * one call. Use `add` to append more.
 */
export function createPipe(): Pipe<[]>;
export function createPipe<A, B>(...operations: PipeOperationSequence<[A, B]>): Pipe<[A, B]>;
export function createPipe<A, B, C>(
  ...operations: PipeOperationSequence<[A, B, C]>
): Pipe<[A, B, C]>;
export function createPipe<A, B, C, D>(
  ...operations: PipeOperationSequence<[A, B, C, D]>
): Pipe<[A, B, C, D]>;
export function createPipe<A, B, C, D, E>(
  ...operations: PipeOperationSequence<[A, B, C, D, E]>
): Pipe<[A, B, C, D, E]>;
export function createPipe<A, B, C, D, E, F>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F]>
): Pipe<[A, B, C, D, E, F]>;
export function createPipe<A, B, C, D, E, F, G>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G]>
): Pipe<[A, B, C, D, E, F, G]>;
export function createPipe<A, B, C, D, E, F, G, H>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H]>
): Pipe<[A, B, C, D, E, F, G, H]>;
export function createPipe<A, B, C, D, E, F, G, H, I>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I]>
): Pipe<[A, B, C, D, E, F, G, H, I]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J]>
): Pipe<[A, B, C, D, E, F, G, H, I, J]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L, M]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L, M, N]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M, N]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(
  ...operations: PipeOperationSequence<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T]>
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T]>;
export function createPipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(
  ...operations: PipeOperationSequence<
    [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U]
  >
): Pipe<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U]>;
export function createPipe<Types extends unknown[]>(
  ...operations: PipeOperationSequence<Types>
): Pipe<Types>;
export function createPipe(...operations: Operation[]): unknown {
  for (const [index, operation] of operations.entries())
    checkFunction("createPipe", `operations[${index}]`, operation);
  return compose(operations);
}

type Operation = PipeOperation<unknown, unknown>;

function compose(operations: readonly Operation[]): unknown {
  const pipe = (input: unknown) => operations.reduce((value, operation) => operation(value), input);
  pipe.add = (operation: Operation) => {
    checkFunction("Pipe.add", "operation", operation);
    return compose([...operations, operation]);
  };
  return pipe;
}
