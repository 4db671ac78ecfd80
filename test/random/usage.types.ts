import { expectTypeOf } from "expect-type";
import { multi, random, type Rng } from "../../src/index.js";

interface Card {
  suit: "hearts" | "spades";
  rank: number;
}
interface Settings {
  seed?: number;
  rounds?: number;
  rng?: Rng;
}
declare const deck: readonly Card[];
declare const weights: Record<string, number>;
declare const settings: Settings;

const rng = settings.seed === undefined ? Math.random : random.seeded(settings.seed);
const [top, ...rest] = random.shuffle(deck, rng);
expectTypeOf(top).toEqualTypeOf<Card | undefined>();
expectTypeOf(rest).toEqualTypeOf<Card[]>();
expectTypeOf(random.sample(weights, 2, settings.rng)).toEqualTypeOf<[string, number][]>();
expectTypeOf([
  ...multi.zip(random.integers(1, 6, settings.rounds), random.booleans()),
]).toEqualTypeOf<[number, boolean][]>();
expectTypeOf(await random.sampleAsync(Promise.resolve(deck), 5)).toEqualTypeOf<Card[]>();
expectTypeOf([1, 2].map(random.seeded)).toEqualTypeOf<Rng[]>();

export function pick<T>(items: Iterable<T>, rng?: Rng): T | undefined {
  return random.sample(items, 1, rng)[0];
}
export function shuffled<T extends { id: string }>(items: readonly T[]): T[] {
  return [...random.shuffle(items)];
}
