// Small inputs, as algorithms have them: hands of cards, words, and short lists.

export const CALLS = 2000;
export const PASSES = 10;

let state = 1;
const below = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
const fill = (length, make) => Array.from({ length }, make);

export const lists = fill(CALLS + 2, () => fill(3 + below(6), () => below(10)));
export const triples = fill(CALLS + 2, () => fill(3, () => below(10)));
export const hands = fill(CALLS, () => fill(7, () => ({ rank: 2 + below(13), suit: below(4) })));
export const words = fill(CALLS + 1, () => fill(8, () => "aeinrst"[below(7)]).join(""));
export const sets = lists.map((list) => new Set(list));
export const grids = fill(CALLS, (_, at) => [triples[at], triples[at + 1], triples[at + 2]]);
export const sortedLists = lists.map((list) => list.toSorted((a, b) => a - b));
export const STEPS = [-1, 0, 1];

export const rankOf = (card) => card.rank;
export const suitOf = (card) => card.suit;
export const square = (n) => n * n;
export const isEven = (n) => n % 2 === 0;
export const isSmall = (n) => n < 8;
export const add = (a, b) => a + b;
