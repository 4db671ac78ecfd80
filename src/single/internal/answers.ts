import type { Callback } from "../../core/types.js";

/** Makes one callback of several, which are called in order and answer in an array. */
export type AskEach = <T>(callbacks: readonly Callback<T>[]) => Callback<T, unknown[]>;

export const askEach: AskEach = (callbacks) => (item) => callbacks.map((ask) => ask(item));

/** Awaits each answer before the next call, so that a failure leaves nothing running. */
export const askEachAsync: AskEach = (callbacks) => async (item) => {
  const answers: unknown[] = [];
  for (const ask of callbacks) answers.push(await ask(item));
  return answers;
};
