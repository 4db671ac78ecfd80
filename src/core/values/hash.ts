import { isObject } from "../guards.js";
import type { Snapshot } from "./equality.js";

// A seed of this process's own, so that keys which all collide cannot be prepared in advance.
const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 32) | 0)();

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identityCount = 0;

/** The same for snapshots that are the same. It has 30 bits, which engines keep unboxed. */
export function hashOf(snapshot: Snapshot): number {
  let hash = SEED;
  for (let index = 0; index < snapshot.length; index++) hash = mixToken(hash, snapshot[index]);
  return hash >>> 2;
}

export function hashInteger(integer: number): number {
  return mix(mix(SEED, integer), 0);
}

function mixToken(hash: number, token: unknown): number {
  if (typeof token === "number") {
    if ((token | 0) === token || Number.isNaN(token)) return mix(hash, token | 0);
    float.setFloat64(0, token);
    return mix(mix(hash, float.getInt32(0)), float.getInt32(4));
  }
  if (typeof token === "string") return mixText(hash, token);
  if (typeof token === "symbol") return mixText(hash, token.description ?? "");
  if (!isObject(token)) return mixText(hash, String(token));
  if (!identities.has(token)) identities.set(token, ++identityCount);
  return mix(hash, identities.get(token)!);
}

function mixText(hash: number, text: string): number {
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return mix(hash, text.length);
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
