import { arranging } from "./arranging.js";
import { cutting } from "./cutting.js";
import { indexing } from "./indexing.js";
import { mapping } from "./mapping.js";
import { nesting } from "./nesting.js";
import { selecting } from "./selecting.js";
import { watching } from "./watching.js";

export const operations = [
  arranging,
  cutting,
  indexing,
  mapping,
  nesting,
  selecting,
  watching,
].flat();
