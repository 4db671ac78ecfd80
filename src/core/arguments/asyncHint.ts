import { invalid } from "./checks.js";
import type { InvalidArgumentError } from "./errors.js";

export function needsAsync(operation: string, name: string, value: unknown): InvalidArgumentError {
  return invalid(operation, name, `synchronous (or use ${asyncNameOf(operation)})`, value);
}

function asyncNameOf(operation: string): string {
  if (operation.startsWith("Stream.")) return `Async${operation}`;
  return operation.includes(".toItera")
    ? operation.replace(".to", ".toAsync")
    : `${operation}Async`;
}
