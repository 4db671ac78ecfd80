// A report on this project's own package-lock.json.
import { readFile, stat } from "node:fs/promises";
import { AsyncStream, combinatorics, math, multi, set, Stream } from "iterwise";

const root = new URL("../", import.meta.url);
const lockfile = JSON.parse(await readFile(new URL("package-lock.json", root), "utf8"));
const { "": project, ...packages } = lockfile.packages;

const column = (value) => String(value).padStart(6);

// A Stream is a recipe: this one reads the record's entries anew for every report below.
const locked = Stream.of(packages).map(([path, { license = "unknown", dependencies = {} }]) => ({
  path,
  name: path.split("node_modules/").at(-1),
  license,
  needs: Object.keys(dependencies),
}));
const total = locked.toCount();

console.log(`${project.name} locks ${total} packages, all for development.`);

console.log("\nCommonest licences, with the running share (a zip loop)");
const [licenses, counts] = Stream.of(locked.toFrequencies(({ license }) => license))
  .sortBy({ by: ([, count]) => count, descending: true })
  .limit(4)
  .unzip();
for (const [license, count, soFar] of multi.zip(licenses, counts, math.runningTotal(counts))) {
  console.log(`${column(count)}${column(Math.round((100 * soFar) / total))}%  ${license}`);
}

console.log("\nPairs of our tools that share the most dependencies (combinatorics)");
const tools = locked.filter(
  ({ name, path }) => name in project.devDependencies && path === `node_modules/${name}`,
);
const closestPairs = Stream.of(combinatorics.combinations(tools, 2))
  .map(([a, b]) => ({ a, b, shared: [...set.intersection(a.needs, b.needs)] }))
  .toLargest(3, ({ shared }) => shared.length);
for (const { a, b, shared } of closestPairs) {
  console.log(`${column(shared.length)}  ${a.name} and ${b.name}: ${shared.join(", ")}`);
}

console.log("\nPackages that the most others need (a Stream)");
locked
  .flatMap(({ needs }) => needs)
  .groupBy((name) => name)
  .sortBy({ by: ([, uses]) => uses.length, descending: true })
  .limit(3)
  .forEach(([name, uses]) => console.log(`${column(uses.length)}  ${name}`));

console.log("\nLongest READMEs in node_modules, in KB (an AsyncStream)");
const readmes = await AsyncStream.of(locked)
  .tryMap(({ path }) => stat(new URL(`${path}/README.md`, root)))
  // Some packages have none, and those for other platforms are not installed.
  .filter(({ ok }) => ok)
  .toLargest(3, ({ value }) => value.size);
for (const { item, value } of readmes) {
  console.log(`${column(Math.round(value.size / 1024))}  ${item.name}`);
}
