// Finds shortest paths through random grids with A*, and checks each against a breadth-first
// search. Run `npm run build` first.
import assert from "node:assert/strict";
import { random, single, Stream } from "iterwise";

const WIDTH = 48;
const HEIGHT = 16;
const WALL_SHARE = 0.25;
const GRIDS = 200;
const MOVES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

// A node is the end of a path: a cell, the steps that it took, and the node before it.
const start = { x: 0, y: 0, steps: 0, previous: undefined };
const cellOf = ({ x, y }) => y * WIDTH + x;
// The distance with no walls. It never overestimates, so the first path to the goal is a shortest.
const stepsLeft = ({ x, y }) => WIDTH - 1 - x + (HEIGHT - 1 - y);

const A_STAR = {
  order: "best",
  // Among paths that promise the same length, the one nearest to the goal goes first.
  priority: (node) => [node.steps + stepsLeft(node), stepsLeft(node)],
};
const BREADTH_FIRST = { order: "breadth" };

function randomWalls(seed) {
  const rng = random.seeded(seed);
  const walls = Array.from({ length: WIDTH * HEIGHT }, () => rng() < WALL_SHARE);
  return walls.with(0, false).with(-1, false);
}

function search(walls, strategy) {
  const isFree = ({ x, y }) =>
    x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT && !walls[cellOf({ x, y })];
  const move = (node, [dx, dy]) => ({
    x: node.x + dx,
    y: node.y + dy,
    steps: node.steps + 1,
    previous: node,
  });
  const neighbours = (node) => MOVES.map((offset) => move(node, offset)).filter(isFree);

  let visited = 0;
  const goal = Stream.of(single.walk(start, neighbours, { ...strategy, key: cellOf }))
    .peek(() => visited++)
    .find((node) => stepsLeft(node) === 0);
  return { goal, visited };
}

function draw(walls, goal) {
  const path = Stream.of(single.walk(goal, ({ previous }) => previous && [previous]))
    .map(cellOf)
    .toSet();
  return Stream.of(walls)
    .mapIndexed((isWall, cell) => (isWall ? "#" : path.has(cell) ? "o" : " "))
    .chunkwise(WIDTH)
    .map((row) => row.join(""))
    .toJoined("\n");
}

const solved = [];
for (let seed = 1; seed <= GRIDS; seed++) {
  const walls = randomWalls(seed);
  const aStar = search(walls, A_STAR);
  const breadthFirst = search(walls, BREADTH_FIRST);
  assert.equal(aStar.goal?.steps, breadthFirst.goal?.steps, `The searches differ on grid ${seed}`);
  if (aStar.goal) solved.push({ walls, aStar, breadthFirst });
}

const visitsOf = (name) => Stream.of(solved).toSumBy((grid) => grid[name].visited);
assert.ok(visitsOf("aStar") < visitsOf("breadthFirst"));
console.log(draw(solved[0].walls, solved[0].aStar.goal));
console.log(`Both searches agree on ${GRIDS} grids, of which ${solved.length} have a path.`);
console.log(
  `On those, A* visited ${visitsOf("aStar")} cells, and breadth-first search ${visitsOf("breadthFirst")}.`,
);
