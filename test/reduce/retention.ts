import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { nextTurn } from "../harness/probe.js";

setFlagsFromString("--expose-gc");
export const collectGarbage = runInNewContext("gc");

/** How many of 1,000 items `{ n }` an operation still holds when it has read them all. */
export async function countHeld(consume: (source) => Promise<unknown>) {
  const references = [];
  const track = (item) => (references.push(new WeakRef(item)), item);
  let held;
  async function* source() {
    for (let n = 0; n < 1000; n++) yield track({ n });
    // A weak reference keeps its target until the turn ends.
    await nextTurn();
    collectGarbage();
    held = references.filter((reference) => reference.deref()).length;
  }
  await consume(source());
  return held;
}

/** The engine and the source may still see the last item or two. */
export const SLACK = 2;
