// The data and the callbacks that every library is given.

export const SIZE = 100_000;
export const ASYNC_SIZE = 20_000;

const fill = (length, make) => Array.from({ length }, (_, index) => make(index));

export const numbers = fill(SIZE, (index) => (index * 7919) % 1009);
export const others = fill(SIZE, (index) => (index * 104_729) % 503);
export const fewNumbers = numbers.slice(0, ASYNC_SIZE);
export const orders = fill(SIZE, (id) => ({ id, price: numbers[id], quantity: id % 7 }));
export const shortLists = fill(SIZE / 10, (index) => numbers.slice(index, index + 8 + (index % 5)));
export const pool = fill(24, (index) => index);
export const smallPool = pool.slice(0, 8);
export const axis = numbers.slice(0, 40);

export function* generateNumbers() {
  for (let index = 0; index < SIZE; index++) yield numbers[index];
}

export async function* produceNumbers() {
  for (let index = 0; index < ASYNC_SIZE; index++) yield numbers[index];
}

export const LIMIT = 40_000;
export const CHUNK = 16;
export const CHOOSE = 5;
export const CONCURRENCY = 8;

export const add = (a, b) => a + b;
export const triple = (n) => n * 3;
export const increment = (n) => n + 1;
export const halve = (n) => n >> 1;
export const isEven = (n) => n % 2 === 0;
export const isNatural = (n) => n >= 0;
export const isNotFifth = (n) => n % 5 !== 0;
export const withNeighbours = (n) => [n - 1, n, n + 1];
export const toLine = (order) => ({ id: order.id, total: order.price * order.quantity });
export const isLarge = (line) => line.total > 500;
export const totalOf = (line) => line.total;
export const isEvenLater = async (n) => n % 2 === 0;
export const tripleLater = async (n) => n * 3;

/** Sums what `pipeline` gives for each of the short lists. */
export function overShortLists(pipeline) {
  let sum = 0;
  for (const list of shortLists) sum += pipeline(list);
  return sum;
}
