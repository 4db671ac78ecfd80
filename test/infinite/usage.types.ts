import { expectTypeOf } from "expect-type";
import { infinite, multi, single } from "../../src/index.js";

type Light = "red" | "green";
interface Page {
  rows: readonly string[];
  next: string | null;
}
interface Folder {
  name: string;
  parent?: Folder;
}
declare const lights: readonly Light[];
declare const leaf: Folder;
declare function after(light: Light): Light;
declare function fetchPage(cursor: string | undefined): Promise<Page>;
declare function parentOf(folder: Folder | undefined): Folder | undefined;

expectTypeOf([...multi.zip(infinite.count(1n), infinite.cycle(lights))]).toEqualTypeOf<
  [bigint, Light][]
>();
expectTypeOf(infinite.iterate("red", after)).toEqualTypeOf<Generator<Light, void>>();
expectTypeOf(infinite.iterate(1, (n) => n * 2)).toEqualTypeOf<Generator<number, void>>();
expectTypeOf([
  ...single.takeWhile(infinite.iterate(leaf, parentOf), (folder) => folder !== undefined),
]).toEqualTypeOf<Folder[]>();
expectTypeOf(infinite.unfold({ a: 0, b: 1 }, ({ a, b }) => [a, { a: b, b: a + b }])).toEqualTypeOf<
  Generator<number, void>
>();
expectTypeOf(infinite.unfold(9, (n) => (n > 0 ? [`${n}`, n - 1] : undefined))).toEqualTypeOf<
  Generator<string, void>
>();
const pages = infinite.unfoldAsync<string | null, Page>("", async (cursor) => {
  if (cursor === null) return undefined;
  const page = await fetchPage(cursor);
  return [page, page.next];
});
expectTypeOf(pages).toEqualTypeOf<AsyncGenerator<Page, void>>();

export function rotation<T>(items: readonly T[]): Iterator<T> {
  return infinite.cycle(items);
}
