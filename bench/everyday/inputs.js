// The data and the callbacks that every library is given.

export const SIZE = 100_000;

const fill = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A fixed scramble of the whole numbers below 2^32, so that no job meets a pattern. */
function scramble(n) {
  n = Math.imul(n ^ (n >>> 16), 0x45d9f3b);
  n = Math.imul(n ^ (n >>> 16), 0x45d9f3b);
  return (n ^ (n >>> 16)) >>> 0;
}

const regions = fill(100, (index) => `region ${index}`);
const customers = fill(5000, (index) => `customer ${scramble(index).toString(36)}`);

export const numbers = fill(SIZE, (index) => scramble(index) % 1_000_000);
export const others = fill(SIZE, (index) => scramble(index + SIZE) % 1000);
export const thirds = fill(SIZE, (index) => index % 7);
export const floats = Float64Array.from(numbers, (n) => n / 8);
export const nested = fill(SIZE / 10, (index) => numbers.slice(10 * index, 10 * index + 10));
export const orders = fill(SIZE, (id) => ({
  id,
  price: numbers[id] / 4,
  quantity: others[id],
  region: regions[scramble(id + 2 * SIZE) % 100],
  customer: customers[scramble(id + 3 * SIZE) % 5000],
}));

// Without repeats, on which sets and multisets agree. They share half of their items.
const ids = fill(0.75 * SIZE, (index) => (index * 7919) % 1_000_003);
export const leftIds = ids.slice(0, SIZE / 2);
export const rightIds = ids.slice(SIZE / 4).reverse();
export const idSet = new Set(fill(SIZE, (index) => (index * 7919) % 1_000_003));

export const CHUNK = 16;
export const WINDOW = 4;
export const TOP = 10;

export const add = (a, b) => a + b;
export const ascending = (a, b) => a - b;
export const addQuantity = (sum, order) => sum + order.quantity;
export const idOf = (order) => order.id;
export const priceOf = (order) => order.price;
export const quantityOf = (order) => order.quantity;
export const regionOf = (order) => order.region;
export const customerOf = (order) => order.customer;
export const isValid = (order) => order.price >= 0;
export const isLarge = (order) => order.quantity >= 500;
export const isLast = (order) => order.id === SIZE - 1;
export const isEarly = (order) => order.id < SIZE - 10;
