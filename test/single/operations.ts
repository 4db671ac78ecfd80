import { arranging } from "./arranging.operations.js";
import { cutting } from "./cutting.operations.js";
import { mapping } from "./mapping.operations.js";
import { nesting } from "./nesting.operations.js";
import { selecting } from "./selecting.operations.js";
import { watching } from "./watching.operations.js";

export const operations = [arranging, cutting, mapping, nesting, selecting, watching].flat();
