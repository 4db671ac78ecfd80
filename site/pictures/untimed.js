// Operations that are drawn as rows of items. A picture's caption is the source of its `run`.
// An item takes the colour of its input, so no item may be in two inputs.
import { multi, single } from "../../dist/node/index.js";

const letters = ["a", "b", "c", "d", "e"];
const numbers = [1, 2, 3];
const rows = [...multi.zip(letters, numbers)];
const digits = [1, 2, 0, 3, 0, 4];
const isZero = (n) => n === 0;

const people = ["Ann", "Bob", "Cy"];
const pets = ["ant", "ape", "cat", "dog"];
const firstLetter = (word) => word[0].toLowerCase();

const words = ["ox", "elk", "ant", "horse", "emu"];
const length = (word) => word.length;

export const zips = [
  { inputs: { letters, numbers }, run: () => multi.zip(letters, numbers) },
  { inputs: { letters, numbers }, run: () => multi.zipLongest(letters, numbers) },
  { inputs: { letters, numbers }, run: () => multi.zipFilled("-", letters, numbers) },
  { inputs: { letters, numbers }, run: () => multi.zipEqual(letters, numbers) },
  { inputs: { letters, numbers }, run: () => multi.zipKeyed({ id: numbers, tag: letters }) },
  { inputs: { rows }, run: () => multi.unzip(rows) },
];

export const windowsAndChunks = [
  { inputs: { letters }, run: () => single.chunkwise(letters, 2) },
  { inputs: { letters }, run: () => single.chunkwiseFilled(letters, 2, "-") },
  { inputs: { letters }, run: () => single.chunkwiseOverlap(letters, 4, 2) },
  { inputs: { words }, run: () => single.chunkwiseByWeight(words, 8, (word) => word.length) },
  { inputs: { letters }, run: () => single.windows(letters, 3) },
  { inputs: { letters }, run: () => single.tupleWindows(letters, 4) },
  { inputs: { letters }, run: () => single.pairwise(letters) },
  { inputs: { words }, run: () => single.groupConsecutive(words, length) },
  { inputs: { digits }, run: () => single.splitAt(digits, isZero) },
  { inputs: { digits }, run: () => single.splitBefore(digits, isZero) },
  { inputs: { digits }, run: () => single.splitAfter(digits, isZero) },
  { inputs: { digits }, run: () => single.splitWhen(digits, (a, b) => a > b) },
];

export const joins = [
  { inputs: { people, pets }, run: () => multi.innerJoin(people, pets, firstLetter, firstLetter) },
  { inputs: { people, pets }, run: () => multi.leftJoin(people, pets, firstLetter, firstLetter) },
  { inputs: { people, pets }, run: () => multi.fullJoin(people, pets, firstLetter, firstLetter) },
  { inputs: { people, pets }, run: () => multi.groupJoin(people, pets, firstLetter, firstLetter) },
];

const odds = [1, 5, 7];
const evens = [2, 4, 8, 10];
const wild = ["ox", "wolf", "badger"];
const tame = ["cat", "horse"];

export const merges = [
  { inputs: { letters, numbers }, run: () => multi.chain(letters, numbers) },
  { inputs: { letters, numbers }, run: () => multi.roundRobin(letters, numbers) },
  { inputs: { odds, evens }, run: () => multi.mergeSorted([odds, evens]) },
  { inputs: { wild, tame }, run: () => multi.mergeSortedBy([wild, tame], length) },
];
