import * as peer from "itertools-ts";
import * as iterwise from "../../src/index.js";

/** The result, or the name and message of the error. */
async function attempt(use, library) {
  try {
    return await use(library);
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** A test that `use` gives one thing in itertools-ts and another here. */
export function differs(title, use, { there, here }) {
  test(title, async () => {
    expect({ there: await attempt(use, peer), here: await attempt(use, iterwise) }).toEqual({
      there,
      here,
    });
  });
}
