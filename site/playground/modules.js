// What the code may import, and what to say about a name that the library does not have.
import * as iterwise from "iterwise";
import * as steps from "iterwise/pipe";
import counterparts from "../staged/counterparts.json";

export function importModule(specifier) {
  const [name, namespace] = specifier.split("/");
  const found = name === "iterwise" && (namespace ? iterwise[namespace] : iterwise);
  const module = specifier === "iterwise/pipe" ? steps : found;
  if (!module) throw new Error(`Cannot import "${specifier}": the playground has only iterwise.`);
  // The compiled code reads an import where it uses it, so a missing one would be `undefined`.
  return new Proxy(
    { ...module, __esModule: true },
    {
      get(exports, key) {
        if (key in exports || typeof key === "symbol" || key === "then") return exports[key];
        throw new SyntaxError(
          `"${specifier}" has no export named "${key}". ${adviceOn(key, module) ?? ""}`.trim(),
        );
      },
    },
  );
}

/** `chunkwise` for `single.chunkwise`, if `module` has that operation under the short name. */
function nameIn(module, qualified) {
  const [page, name] = qualified.split(".");
  const isOfRoot = name in iterwise && iterwise[name] === iterwise[page]?.[name];
  return isOfRoot && name in module ? name : qualified;
}

function adviceOn(name, module = {}) {
  if (name === "default") return 'Import by name, as in import { zip } from "iterwise".';
  const pages = Object.keys(iterwise).filter((page) => typeof iterwise[page] === "object");
  const alike = pages.flatMap((page) =>
    Object.keys(iterwise[page])
      .filter((ours) => ours.toLowerCase() === name.toLowerCase())
      .map((ours) => `${page}.${ours}`),
  );
  const known = Object.hasOwn(counterparts, name) ? counterparts[name] : {};
  const ours = [...new Set([...(known.ours ?? []), ...alike].map((it) => nameIn(module, it)))];
  if (ours.length > 0) return `Try ${ours.join(" or ")}.`;
  return known.ours && `Search this site for ${name}: a guide shows how to do that.`;
}

/** Advice on an error such as `chunk is not defined` or `single.chunk is not a function`. */
export function adviceOnError(error) {
  if (!(error instanceof ReferenceError || error instanceof TypeError)) return undefined;
  const name = /^(\w+) is not defined$|\.(\w+) is not a function/
    .exec(error.message)
    ?.findLast(Boolean);
  return name && adviceOn(name);
}
