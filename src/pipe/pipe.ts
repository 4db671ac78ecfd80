import { checkFunction } from "../core/arguments/checks.js";
import { checkWasCalled } from "./internal/createStep.js";
import type { PipeStep } from "./internal/stepTypes.js";

/**
 * Pass `data` through one-argument functions, left to right, and return the last result. Nothing is
 * awaited between steps. It is typed for up to 20 steps; for more, pass the result to another `pipe`.
 *
 * @example
 * ```ts
 * import { filter, map, pipe, toArray } from "iterwise/pipe";
 *
 * pipe([1, 2, 3], filter((n) => n > 1), map((n) => n * n), toArray()); // => [4, 9]
 * ```
 */
export function pipe<A>(data: A): A;
export function pipe<A, B>(data: A, step1: PipeStep<A, B>): B;
export function pipe<A, B, C>(data: A, step1: PipeStep<A, B>, step2: PipeStep<B, C>): C;
export function pipe<A, B, C, D>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
): D;
export function pipe<A, B, C, D, E>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
): E;
export function pipe<A, B, C, D, E, F>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
): F;
export function pipe<A, B, C, D, E, F, G>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
): G;
export function pipe<A, B, C, D, E, F, G, H>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
): H;
export function pipe<A, B, C, D, E, F, G, H, I>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
): I;
export function pipe<A, B, C, D, E, F, G, H, I, J>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
): J;
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
): K;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
): L;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
): M;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
  step13: PipeStep<M, N>,
): N;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
  step13: PipeStep<M, N>,
  step14: PipeStep<N, O>,
): O;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
  step13: PipeStep<M, N>,
  step14: PipeStep<N, O>,
  step15: PipeStep<O, P>,
): P;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
  step13: PipeStep<M, N>,
  step14: PipeStep<N, O>,
  step15: PipeStep<O, P>,
  step16: PipeStep<P, Q>,
): Q;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
  step13: PipeStep<M, N>,
  step14: PipeStep<N, O>,
  step15: PipeStep<O, P>,
  step16: PipeStep<P, Q>,
  step17: PipeStep<Q, R>,
): R;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
  step13: PipeStep<M, N>,
  step14: PipeStep<N, O>,
  step15: PipeStep<O, P>,
  step16: PipeStep<P, Q>,
  step17: PipeStep<Q, R>,
  step18: PipeStep<R, S>,
): S;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
  step13: PipeStep<M, N>,
  step14: PipeStep<N, O>,
  step15: PipeStep<O, P>,
  step16: PipeStep<P, Q>,
  step17: PipeStep<Q, R>,
  step18: PipeStep<R, S>,
  step19: PipeStep<S, T>,
): T;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(
  data: A,
  step1: PipeStep<A, B>,
  step2: PipeStep<B, C>,
  step3: PipeStep<C, D>,
  step4: PipeStep<D, E>,
  step5: PipeStep<E, F>,
  step6: PipeStep<F, G>,
  step7: PipeStep<G, H>,
  step8: PipeStep<H, I>,
  step9: PipeStep<I, J>,
  step10: PipeStep<J, K>,
  step11: PipeStep<K, L>,
  step12: PipeStep<L, M>,
  step13: PipeStep<M, N>,
  step14: PipeStep<N, O>,
  step15: PipeStep<O, P>,
  step16: PipeStep<P, Q>,
  step17: PipeStep<Q, R>,
  step18: PipeStep<R, S>,
  step19: PipeStep<S, T>,
  step20: PipeStep<T, U>,
): U;
export function pipe(data: unknown, ...steps: ((data: unknown) => unknown)[]): unknown {
  // All are checked first, so that a bad one leaves the data untouched.
  for (const step of steps) checkFunction("pipe", "a step", step);
  for (const step of steps) {
    data = step(data);
    checkWasCalled(step, data);
  }
  return data;
}
