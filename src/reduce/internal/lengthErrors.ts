import { LengthError } from "../../core/arguments/errors.js";

export function tooFew(operation: string, needed: number, got: number): LengthError {
  const expected = `at least ${needed} item${needed > 1 ? "s" : ""}`;
  return new LengthError(`${operation}: data must have ${expected}, got ${got}`);
}

export function notOne(operation: string, got: 0 | "more"): LengthError {
  return new LengthError(`${operation}: data must have exactly 1 item, got ${got}`);
}
