import { expectTypeOf } from "expect-type";
import { combinatorics } from "../../src/index.js";

interface Team {
  name: string;
  seed?: number;
}
interface Matrix {
  os: readonly ("linux" | "mac")[];
  node: number[];
}
declare const teams: readonly Team[];
declare const matrix: Matrix;
declare const grid: Record<string, readonly number[]>;
declare const size: 2 | 3;

for (const [home, away] of combinatorics.tuplePermutations(teams, 2))
  expectTypeOf([home, away]).toEqualTypeOf<Team[]>();
expectTypeOf([...combinatorics.tupleCombinations(teams, size)]).toEqualTypeOf<
  ([Team, Team] | [Team, Team, Team])[]
>();
expectTypeOf([...combinatorics.cartesianProductKeyed(matrix)]).toEqualTypeOf<
  { os: "linux" | "mac"; node: number }[]
>();
expectTypeOf([...combinatorics.cartesianProductKeyed(grid)]).toEqualTypeOf<
  Record<string, number>[]
>();
expectTypeOf([...combinatorics.cartesianProduct(...Object.values(grid))]).toEqualTypeOf<
  number[][]
>();
expectTypeOf([...combinatorics.cartesianProductFrom([teams, matrix.node], 4n)]).toEqualTypeOf<
  [Team, number][]
>();
expectTypeOf([...combinatorics.distinctCombinations("aab", 2)]).toEqualTypeOf<string[][]>();
expectTypeOf(teams.map((_, at) => combinatorics.countCombinations(at, 2))).toEqualTypeOf<
  bigint[]
>();

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return [...combinatorics.tupleCombinations(items, 2)];
}
export function subsetsOf<T>(items: ReadonlySet<T>): T[][] {
  return [...combinatorics.powerset(items)];
}
export function cases<A, B>(a: A[], b: B[]): { a: A; b: B }[] {
  return [...combinatorics.cartesianProductKeyed({ a, b })];
}
