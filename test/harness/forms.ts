import * as iterwise from "../../src/index.js";
import { fillIn, Input, type Operation } from "./operation.js";

export interface Form {
  /** The public name, such as `single.mapAsync` or `Stream.map`. */
  name: string;
  isAsync: boolean;
  isMethod: boolean;
  /** The function that an error message names. */
  blames: string;
  /** Calls the form, and returns what it does. A stream is not yet run. */
  build(args: unknown[], replacements: Parameters<typeof fillIn>[1]);
}

export const isFlow = (operation: Operation) => operation.name.startsWith("flow.");

/** The function, its twin and the two methods, as far as the operation has them. */
export function formsOf(operation: Operation, library = iterwise): Form[] {
  const [namespace, name] = operation.name.split(".");
  const method = operation.method === undefined ? name : operation.method;
  const variants = isFlow(operation)
    ? [{ exported: name, isAsync: true }]
    : [
        { exported: name, isAsync: false },
        { exported: `${name}Async`, isAsync: true },
      ];

  return variants.slice(0, operation.twin === false ? 1 : 2).flatMap(({ exported, isAsync }) => {
    const qualified = `${namespace}.${exported}`;
    const blames = qualified.replace(operation.name, operation.aliasOf ?? operation.name);
    const facade = isAsync ? "AsyncStream" : "Stream";
    const asFunction = (args, replacements) =>
      library[namespace][exported](...fillIn(args, replacements));
    const asMethod = (args, replacements) =>
      callMethod(library[facade], method, args, fillIn(args, replacements));
    const forms = [
      { name: qualified, isAsync, blames, isMethod: false, build: asFunction },
      { name: `${facade}.${method}`, isAsync, blames, isMethod: true, build: asMethod },
    ];
    return method === null ? forms.slice(0, 1) : forms;
  });
}

export const isStatic = (method: string) => /^(of([A-Z]|$)|from$)/.test(method);

/** The first input becomes the stream, also where it stands in an array of inputs. */
function callMethod(Facade, method, marked, args) {
  if (isStatic(method)) return Facade[method](...args);
  const at = marked.findIndex((arg) => arg instanceof Input || arg?.[0] instanceof Input);
  const [first, ...rest] = marked[at] instanceof Input ? [args[at]] : args[at];
  const others = args.toSpliced(at, 1, ...(marked[at] instanceof Input ? [] : [rest]));
  return Facade.of(first)[method](...others);
}

/** A method needs a stream to be called on. */
export function accepts(form: Form, args: unknown[]) {
  if (!form.isMethod || isStatic(form.name.split(".")[1])) return true;
  return args.some((arg) => arg instanceof Input || arg?.[0] instanceof Input);
}

/** Calls the form. If it is lazy, returns its iterator. */
export function start(operation: Operation, form: Form, args, replacements) {
  const built = form.build(args, replacements);
  if (operation.shape !== "lazy") return built;
  const result = operation.view ? operation.view(built) : built;
  return (result[Symbol.asyncIterator] ?? result[Symbol.iterator]).call(result);
}

/** Runs the form to its end, or for `take` items, and reports what it gave and threw. */
export async function run(operation: Operation, form: Form, args, replacements, take = Infinity) {
  const outcome: { gives?; failed?: true; error? } = {};
  if (operation.shape === "lazy") outcome.gives = [];
  try {
    const started = start(operation, form, args, replacements);
    if (operation.shape !== "lazy") return { gives: form.isAsync ? await started : started };
    while (outcome.gives.length < take) {
      const { done, value } = form.isAsync ? await started.next() : started.next();
      if (done) return outcome;
      outcome.gives.push(operation.exempt?.["own arrays"] ? value : copyAndSpoil(value));
    }
    await started.return();
    return outcome;
  } catch (error) {
    return { ...outcome, failed: true, error };
  }
}

/** The caller may change an array that was given out. Arrays among the input items are frozen. */
function copyAndSpoil(value) {
  if (!Array.isArray(value) || Object.isFrozen(value)) return value;
  const copy = Array.from(value, copyAndSpoil);
  value.fill("spoiled").push("spoiled");
  return copy;
}
