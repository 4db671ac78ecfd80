// Most methods of `AsyncStream` have no example of their own, as they do what those of `Stream` do.
import { examplesOf, functionBehind } from "./comments.js";
import { inline, link } from "./markdown.js";
import { ownersOf } from "./model.js";

const ONE_CHAIN = /^```ts\n(?<chain>Stream\..*\)); \/\/ => (?<result>.*)\n```$/;

/** The example of `Stream` made async, or else that of the async function, or else a link. */
export function borrowedExample(context, method) {
  if (examplesOf(method).length > 0) return undefined;
  const sync = ownersOf(method.project).get("Stream").getChildByName([method.name]);
  if (!sync || sync === method) throw new Error(`Add an @example to ${method.getFullName()}`);

  const converted = examplesOf(sync)
    .map((example) => asAsync(example, method.name))
    .find(Boolean);
  if (converted) return converted;

  const syncLink = link(context, sync, inline(`Stream.${sync.name}`));
  const behind = functionBehind(method);
  const [example] = behind ? examplesOf(behind) : [];
  if (!example) return `For an example, see ${syncLink}.`;
  return [`This example uses the function. For one of the method, see ${syncLink}.`, example];
}

/** Only a chain that has one result, at its end, needs no more than an `await`. */
function asAsync(example, name) {
  const { chain, result } = ONE_CHAIN.exec(example.trim())?.groups ?? {};
  if (!chain || /\[\.\.\.|.Stream\./.test(chain)) return undefined;
  const calls = callsOf(chain);
  const endsRun = calls.at(-1) === name || (calls.at(-1) === "toArray" && calls.includes(name));
  if (!endsRun || /\.to[A-Z]\w*\(.*\)\.|\.to[A-Z]\w*\(\).+/.test(chain)) return undefined;
  return `\`\`\`ts\nawait Async${chain}; // => ${result}\n\`\`\``;
}

/** The names of the chain's own calls, without those in their arguments. */
function callsOf(chain) {
  const bare = chain.replace(/\([^()]*\)/g, "");
  return bare === chain ? chain.split(".").slice(1) : callsOf(bare);
}
