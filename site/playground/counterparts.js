import { knownNames } from "../search/knownNames.js";

/** For each name of another library, `{ ours }`: the functions that do its job, if any. Runs in the build. */
export function counterparts() {
  const names = new Set(knownNames.map(({ name }) => name));
  const oursFor = (name) =>
    knownNames.flatMap(
      (known) => (known.name === name && known.ours?.replace(/^root\./, "")) || [],
    );
  return Object.fromEntries([...names].map((name) => [name, { ours: oursFor(name) }]));
}
