// The sources and the callbacks that every library is given. The work is trivial, so what is timed
// is the library's own cost.

export const SIZE = 10_000;
export const CONCURRENCY = 8;
export const CAPACITY = 16;

export async function* produce(start = 0, stop = SIZE) {
  for (let n = start; n < stop; n++) yield n;
}

/** `count` sources, which give `SIZE` items between them. */
export const sources = (count) =>
  Array.from({ length: count }, (_, at) => produce((at * SIZE) / count, ((at + 1) * SIZE) / count));

export const work = async (n) => n * 3;

/** The links of a page, in a binary tree of `SIZE` pages. */
export const linksOf = async (n) => [2 * n + 1, 2 * n + 2].filter((link) => link < SIZE);

const shortLists = Array.from({ length: SIZE / 10 }, (_, at) =>
  Array.from({ length: 10 }, (_, n) => at + n),
);

/** Sums the last result that `mapAll` gives for each list of ten items. */
export async function overShortLists(mapAll) {
  let sum = 0;
  for (const list of shortLists) sum += (await mapAll(list))[9];
  return sum;
}

/** Sums what `run` passes to the callback that it is given. */
export async function sumOfCalls(run) {
  let sum = 0;
  await run(async (n) => void (sum += n));
  return sum;
}
